package org.radbudget.shell.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;
import org.radbudget.text.AtomicFiles;

/**
 * Keeps copies of unsaved cases in the lab's home, so that they outlive a killed process.
 *
 * <p>Each process holds the lock of a folder of its own. A folder whose lock is free was left by a
 * process that died, and the next window takes its copies over.
 */
public final class Recovery implements AutoCloseable {
  /**
   * An unsaved case.
   *
   * @param file where it was last saved, or null
   * @param stamp tells whether that file has changed since
   */
  public record Draft(String name, @Nullable Path file, Path folder, String text, String stamp) {}

  private static final String LOCK = "lock";
  private static final String SUFFIX = ".draft";

  private final Path root;
  private final Path own;
  private @Nullable FileChannel lock;

  /** Nothing is written until there is something to keep. */
  public Recovery(Path home) {
    root = home.resolve("recovery");
    own = root.resolve(UUID.randomUUID().toString());
  }

  /** Stores a draft under an id, in place of an earlier one. */
  public synchronized void keep(String id, Draft draft) throws IOException {
    if (lock == null) {
      Files.createDirectories(own);
      lock =
          FileChannel.open(own.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock.lock();
    }
    Properties saved = new Properties();
    saved.setProperty("name", draft.name());
    saved.setProperty("file", Objects.toString(draft.file(), ""));
    saved.setProperty("folder", draft.folder().toString());
    saved.setProperty("text", draft.text());
    saved.setProperty("stamp", draft.stamp());
    AtomicFiles.write(own.resolve(id + SUFFIX), out -> saved.store(out, null));
  }

  /** Forgets a draft that was saved or discarded. */
  public synchronized void drop(String id) throws IOException {
    if (lock != null) {
      Files.deleteIfExists(own.resolve(id + SUFFIX));
    }
  }

  /** Takes over the drafts of dead processes, and returns them by id. */
  public synchronized Map<String, Draft> adopt() {
    Map<String, Draft> drafts = new LinkedHashMap<>();
    for (Path folder : list(root)) {
      // Closing a second channel on our own lock would release it.
      if (folder.equals(own) || draftsIn(folder).isEmpty()) {
        continue;
      }
      try (FileChannel channel =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (channel.tryLock() == null) {
          continue;
        }
        for (Path file : draftsIn(folder)) {
          String id = UUID.randomUUID().toString();
          Draft draft = read(file);
          keep(id, draft);
          drafts.put(id, draft);
          Files.delete(file);
        }
      } catch (IOException | OverlappingFileLockException | IllegalArgumentException | Refusal e) {
        // The folder is in use or cannot be read now. It stays for a later start.
        continue;
      }
      tidy(folder);
    }
    return drafts;
  }

  /** Releases the folder. Drafts that were not dropped come back at the next start. */
  @Override
  public synchronized void close() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
      tidy(own);
    }
  }

  private static Draft read(Path file) throws IOException {
    Properties saved = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      saved.load(in);
    }
    String origin = saved.getProperty("file", "");
    return new Draft(
        saved.getProperty("name", ""),
        origin.isEmpty() ? null : Path.of(origin),
        Path.of(saved.getProperty("folder", "")),
        saved.getProperty("text", ""),
        saved.getProperty("stamp", ""));
  }

  private static void tidy(Path folder) {
    if (draftsIn(folder).isEmpty()) {
      list(folder).forEach(file -> file.toFile().delete());
      folder.toFile().delete();
    }
  }

  private static List<Path> draftsIn(Path folder) {
    return list(folder).stream().filter(file -> file.toString().endsWith(SUFFIX)).toList();
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
