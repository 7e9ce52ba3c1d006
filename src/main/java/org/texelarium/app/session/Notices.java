package org.texelarium.app.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.texelarium.util.Clock;
import org.texelarium.util.Failures;
import org.texelarium.util.MachineError;
import org.texelarium.util.UserError;
import org.texelarium.util.Warnings;

/** Short messages that the HUD shows for a while. Safe on any thread. */
public final class Notices implements Warnings {
  private static final int MOST = 3;

  /** A message; {@code trouble} marks a warning or an error. */
  public record Notice(String text, boolean trouble, double until) {}

  private final Clock clock;
  private final Warnings log;
  private final Deque<Notice> showing = new ArrayDeque<>();

  /** {@code log} gets every warning too, since the HUD has room for few and soon drops them. */
  public Notices(Clock clock, Warnings log) {
    this.clock = clock;
    this.log = log;
  }

  public void tell(String message) {
    add(message, false);
  }

  @Override
  public synchronized void warn(String message) {
    if (current().stream().noneMatch(notice -> notice.text().equals(message))) {
      log.warn(message);
    }
    add(message, true);
  }

  /** Runs a change that bad input can stop. What goes wrong becomes a warning. */
  public void attempt(Runnable change) {
    try {
      change.run();
    } catch (UserError | MachineError trouble) {
      warn(Failures.message(trouble));
    }
  }

  /** Oldest first. */
  public synchronized List<Notice> current() {
    if (showing.isEmpty()) {
      return List.of();
    }
    showing.removeIf(notice -> notice.until() < clock.seconds());
    return List.copyOf(showing);
  }

  /** A longer text stays longer, so that a path can be read. */
  private synchronized void add(String message, boolean trouble) {
    showing.removeIf(notice -> notice.text().equals(message));
    showing.addLast(new Notice(message, trouble, clock.seconds() + 2 + message.length() / 12.0));
    if (showing.size() > MOST) {
      showing.removeFirst();
    }
  }
}
