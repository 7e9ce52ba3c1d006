package org.texelarium.io.file;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.texelarium.util.Warnings;

/**
 * The state of one scene load: its current step, its warnings, and the files it depends on. Safe on
 * any thread.
 */
public final class LoadContext implements Warnings {
  private final Warnings warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Map<Path, FileStamp> files = new ConcurrentHashMap<>();
  private volatile String activity = "";

  /** A context that discards its warnings. */
  public static LoadContext silent() {
    return new LoadContext(unused -> {});
  }

  public LoadContext(Warnings warnings) {
    this.warnings = warnings;
  }

  /** Each warning is passed on once. */
  @Override
  public void warn(String message) {
    if (warned.add(message)) {
      warnings.warn(message);
    }
  }

  /** For reading the same scene again, without the warnings that have been given already. */
  public LoadContext successor() {
    LoadContext next = new LoadContext(warnings);
    next.warned.addAll(warned);
    return next;
  }

  public String activity() {
    return activity;
  }

  public void busyWith(String what) {
    activity = what;
  }

  /** Takes note of a file or folder that the scene depends on, whether or not it is there. */
  public Path watch(Path file) {
    if (UserFiles.isOnDisk(file)) {
      files.computeIfAbsent(file.toAbsolutePath(), FileStamp::of);
    }
    return file;
  }

  /** The current stamp of each file that has changed since it was read. */
  public Map<Path, FileStamp> changes() {
    Map<Path, FileStamp> changed = new TreeMap<>();
    files.forEach(
        (file, then) -> {
          FileStamp now = FileStamp.of(file);
          if (!now.equals(then)) {
            changed.put(file, now);
          }
        });
    return changed;
  }

  /**
   * Marks these changes as seen, with those of a reload that they made fail, so that only later
   * changes count.
   */
  public void acknowledge(Map<Path, FileStamp> changes, LoadContext failed) {
    files.putAll(changes);
    files.putAll(failed.files);
  }
}
