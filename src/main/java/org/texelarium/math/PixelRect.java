package org.texelarium.math;

/** A rectangle of pixels; x and y are those of its bottom left corner. */
public record PixelRect(int x, int y, int width, int height) {
  public static final PixelRect EMPTY = new PixelRect(0, 0, 0, 0);

  public static PixelRect of(FrameSize size) {
    return new PixelRect(0, 0, size.width(), size.height());
  }

  public FrameSize size() {
    return new FrameSize(width, height);
  }

  public int right() {
    return x + width;
  }

  public int top() {
    return y + height;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX < right() && pointY >= y && pointY < top();
  }

  /** The smallest that holds both. */
  public PixelRect union(PixelRect other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    int left = Math.min(x, other.x);
    int bottom = Math.min(y, other.y);
    return new PixelRect(
        left,
        bottom,
        Math.max(right(), other.right()) - left,
        Math.max(top(), other.top()) - bottom);
  }

  public PixelRect intersection(PixelRect other) {
    int left = Math.max(x, other.x);
    int bottom = Math.max(y, other.y);
    return new PixelRect(
        left,
        bottom,
        Math.max(0, Math.min(right(), other.right()) - left),
        Math.max(0, Math.min(top(), other.top()) - bottom));
  }

  public PixelRect grown(int margin) {
    return new PixelRect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public PixelRect moved(int right, int up) {
    return new PixelRect(x + right, y + up, width, height);
  }

  /** This rectangle as measured from the corner of {@code outer}. */
  public PixelRect within(PixelRect outer) {
    return new PixelRect(x - outer.x, y - outer.y, width, height);
  }
}
