package org.radbudget.core.result;

import org.radbudget.api.Message;

/**
 * Which method, exactly, gave a result.
 *
 * @param sha256 the digest of its jar; empty outside a framework
 */
public record MethodInfo(String id, String version, String sha256, Message name) {}
