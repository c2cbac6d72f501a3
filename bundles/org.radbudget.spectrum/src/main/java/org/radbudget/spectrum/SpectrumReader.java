package org.radbudget.spectrum;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.radbudget.api.Refusal;

/**
 * Reads one more format of spectrum file. Register it as a service.
 *
 * <p>It is asked about files that no built-in instrument format claims, before they are tried as
 * plain columns of numbers. It is called from several threads at once.
 */
@ConsumerType
public interface SpectrumReader {
  /** The name of the format, as users know it. */
  String format();

  /** Whether the content is in this format. A file's name is no guide to that. */
  boolean recognises(byte[] content);

  /**
   * The spectra in the content, in the file's order.
   *
   * @throws Refusal if the content is damaged; the caller adds the file's name
   */
  List<Spectrum> read(byte[] content);
}
