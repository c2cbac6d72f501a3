package org.radbudget.core.result;

/** A file that the evaluation read, under the path that the case gives for it. */
public record InputFile(String path, String sha256) {}
