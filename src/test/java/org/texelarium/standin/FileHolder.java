package org.texelarium.standin;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Holds a file open as a video player does, until it is killed. */
public final class FileHolder {
  private FileHolder() {}

  public static void main(String[] arguments) throws IOException {
    try (InputStream file = new FileInputStream(arguments[0])) {
      System.out.println("holding " + file.available());
      System.in.read();
    }
  }
}
