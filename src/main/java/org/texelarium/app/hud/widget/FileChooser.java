package org.texelarium.app.hud.widget;

import com.simsilica.lemur.Panel;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texelarium.io.file.FileStamp;

/** A page of the folders and wanted files in one folder. It remembers where it was left. */
public final class FileChooser {
  private static final int PER_PAGE = 13;

  private record Entry(String name, boolean isFolder) {}

  private final Pattern wanted;
  private Path folder = Path.of("").toAbsolutePath();
  private int page;

  /** {@code extensions} is a regular expression. */
  public FileChooser(String extensions) {
    wanted = Pattern.compile("(?i).*\\.(" + extensions + ")");
  }

  public Object state() {
    return List.of(folder, page, FileStamp.of(folder));
  }

  void open(Path other) {
    folder = other.toAbsolutePath().normalize();
    page = 0;
  }

  /** With {@code foldersToo}, the folder that is shown can be chosen as a whole. */
  public List<Panel> rows(Widgets widgets, Consumer<Path> onChoice, boolean foldersToo) {
    List<Panel> places =
        new ArrayList<>(
            List.of(
                widgets.chip("Up", false, () -> open(folder.resolve(".."))),
                widgets.chip("Home", false, () -> open(Path.of(System.getProperty("user.home"))))));
    List<Path> drives = Stream.of(File.listRoots()).map(File::toPath).toList();
    if (drives.size() > 1) {
      drives.forEach(drive -> places.add(widgets.chip(drive.toString(), false, () -> open(drive))));
    }
    if (foldersToo) {
      places.add(widgets.chip("Use this folder", false, () -> onChoice.accept(folder)));
    }
    String path = folder.toString();
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.flow(4, places),
                widgets.note(
                    path.length() > 50 ? "…" + path.substring(path.length() - 50) : path,
                    Theme.MUTED)));
    List<Entry> entries;
    try {
      entries = entries();
    } catch (IOException | UncheckedIOException unreadable) {
      rows.add(widgets.note("This folder cannot be read.", Theme.ALERT));
      return rows;
    }
    int pages = Math.max(1, (entries.size() + PER_PAGE - 1) / PER_PAGE);
    int shown = Math.floorMod(page, pages);
    rows.add(
        entries.isEmpty()
            ? widgets.note("Nothing here can be opened.", Theme.TEXT)
            : widgets.column(
                0,
                entries.stream()
                    .skip((long) shown * PER_PAGE)
                    .limit(PER_PAGE)
                    .map(entry -> row(widgets, entry, onChoice))
                    .toList()));
    if (pages > 1) {
      rows.add(widgets.pager(shown, pages, by -> page += by));
    }
    return rows;
  }

  private Panel row(Widgets widgets, Entry entry, Consumer<Path> onChoice) {
    Path path = folder.resolve(entry.name());
    String name = DisplayNames.shortened(entry.name(), 36);
    return widgets.clickable(
        "file " + entry.name(),
        widgets.row(
            0,
            List.of(
                entry.isFolder() ? widgets.strong(name + "/", Theme.ACCENT) : widgets.body(name))),
        Theme.CLEAR,
        4,
        entry.isFolder() ? () -> open(path) : () -> onChoice.accept(path));
  }

  private List<Entry> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> new Entry(String.valueOf(file.getFileName()), Files.isDirectory(file)))
          .filter(
              entry ->
                  !entry.name().startsWith(".")
                      && (entry.isFolder() || wanted.matcher(entry.name()).matches()))
          .sorted(
              Comparator.comparing((Entry entry) -> !entry.isFolder())
                  .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
          .toList();
    }
  }
}
