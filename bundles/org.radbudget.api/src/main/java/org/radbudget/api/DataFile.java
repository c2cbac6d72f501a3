package org.radbudget.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A file that a case names. The core has read it and records its digest in the result. Two files
 * are equal when their names and contents are, so a file may be part of a key for {@link
 * Model#cached}.
 */
@ProviderType
public interface DataFile {
  /** The path as the case writes it. */
  String name();

  /** A copy of the content. */
  byte[] bytes();
}
