package org.texelarium.importer.file;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.texelarium.report.Warnings;

/**
 * The record of one opening of a scene: what it is busy with, what it has warned of, and the files
 * it depends on. Safe on any thread.
 */
public final class Intake implements Warnings {
  private final Warnings warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Map<Path, Stamp> files = new ConcurrentHashMap<>();
  private volatile String activity = "";

  /** One whose warnings go nowhere. */
  public static Intake silent() {
    return new Intake(unused -> {});
  }

  public Intake(Warnings warnings) {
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
  public Intake successor() {
    Intake next = new Intake(warnings);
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
      files.computeIfAbsent(file.toAbsolutePath(), Stamp::of);
    }
    return file;
  }

  /** The present stamp of each file that is no longer as it was read. */
  public Map<Path, Stamp> changes() {
    Map<Path, Stamp> changed = new TreeMap<>();
    files.forEach(
        (file, then) -> {
          Stamp now = Stamp.of(file);
          if (!now.equals(then)) {
            changed.put(file, now);
          }
        });
    return changed;
  }

  /** Waits for the next change after these, and after those of an opening that they made fail. */
  public void settleFor(Map<Path, Stamp> changes, Intake failed) {
    files.putAll(changes);
    files.putAll(failed.files);
  }
}
