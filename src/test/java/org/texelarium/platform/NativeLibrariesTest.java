package org.texelarium.platform;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texelarium.util.MachineError;

class NativeLibrariesTest {
  @Test
  void thisBuildFitsThisJava() {
    assertThatCode(NativeLibraries::check).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, aarch64, windows/x64/, install an x64 Java",
    "Mac OS X, x86_64, macos/arm64/, use texelarium-macosx-x86_64.zip",
    "Mac OS X, aarch64, macos/x64/, use texelarium-macosx-arm64.zip",
    "Windows 10, amd64, linux/x64/, use texelarium-windows-x86_64.zip",
    "Linux, riscv64, linux/x64/, only for linux-arm64"
  })
  void aJavaForAnotherPlatformIsToldTheRemedy(
      String system, String processor, String carried, String remedy) {
    assertThatThrownBy(
            () -> NativeLibraries.check(system, processor, file -> file.startsWith(carried)))
        .isInstanceOf(MachineError.class)
        .hasMessageContaining(remedy);
  }
}
