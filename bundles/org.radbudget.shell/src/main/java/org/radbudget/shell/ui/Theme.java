package org.radbudget.shell.ui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** The colours, fonts and measures of the window. They follow the system's theme and font size. */
public final class Theme {
  /** The colours, each for a light and for a dark theme. */
  public enum Tone {
    TEXT(0x1F2933, 0xE6E9ED),
    QUIET(0x66717E, 0x9AA5B1),
    FADED(0xB6BEC7, 0x5A636D),
    NOTICE(0xFFF4D6, 0x4D4326),
    ACCENT(0x1B5E9B, 0x7DB7EE),
    BAR(0xA9C9E8, 0x35618C),
    GOOD(0x1E7145, 0x6FCF97),
    WARNING(0x975A00, 0xF0B45A),
    ERROR(0xB3261E, 0xFF8A80),
    BAND(0xEDF2F7, 0x39414A),
    RULE(0xD9DFE6, 0x4A535D);

    private final int light;
    private final int dark;

    Tone(int light, int dark) {
      this.light = light;
      this.dark = dark;
    }
  }

  /** The fonts, as multiples of the system's. */
  public enum Type {
    SMALL(0.9f, SWT.NORMAL),
    SMALL_BOLD(0.9f, SWT.BOLD),
    FIXED(1, SWT.NORMAL),
    BOLD(1, SWT.BOLD),
    HEADING(1.2f, SWT.BOLD),
    LARGE(1.9f, SWT.BOLD);

    private final float scale;
    private final int style;

    Type(float scale, int style) {
      this.scale = scale;
      this.style = style;
    }
  }

  private Theme() {}

  /** Connects to the screen. SWT reads a style sheet for GTK only then, and only from a file. */
  public static Display newDisplay() {
    File sheet = null;
    try (InputStream in = Theme.class.getResourceAsStream("gtk.css")) {
      sheet = Files.createTempFile("radbudget-", ".css").toFile();
      Files.write(sheet.toPath(), Objects.requireNonNull(in).readAllBytes());
      System.setProperty("org.eclipse.swt.internal.gtk.cssFile", sheet.toString());
    } catch (IOException expected) {
      // The form is then only a little taller.
    }
    try {
      return new Display();
    } finally {
      if (sheet != null) {
        sheet.delete();
      }
    }
  }

  /** The background of pages. */
  public static Color paper() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  public static Color colour(Tone tone) {
    int rgb = paper().getGreen() < 128 ? tone.dark : tone.light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The font lives as long as the display. */
  public static Font font(Type type) {
    Display display = Display.getCurrent();
    String key = Theme.class.getName() + type;
    if (display.getData(key) instanceof Font known) {
      return known;
    }
    FontData base = display.getSystemFont().getFontData()[0];
    String fixed =
        Map.of("win32", "Consolas", "cocoa", "Menlo").getOrDefault(SWT.getPlatform(), "Monospace");
    Font font =
        new Font(
            display,
            type == Type.FIXED ? fixed : base.getName(),
            Math.round(base.getHeight() * type.scale),
            type.style);
    display.setData(key, font);
    display.disposeExec(font::dispose);
    return font;
  }

  /** The window's icon: the bars of a budget. It lives as long as the display. */
  public static Image icon() {
    Display display = Display.getCurrent();
    Image icon = new Image(display, 64, 64);
    GC gc = new GC(icon);
    gc.setBackground(colour(Tone.ACCENT));
    gc.fillRectangle(0, 0, 64, 64);
    gc.setBackground(paper());
    for (int i = 0; i < 3; i++) {
      gc.fillRectangle(10, 11 + 16 * i, 44 - 15 * i, 10);
    }
    gc.dispose();
    display.disposeExec(icon::dispose);
    return icon;
  }

  /** A length that was chosen for a font of ten points, grown for a larger one. */
  public static int scaled(int pixels) {
    Display display = Display.getCurrent();
    int points = display.getSystemFont().getFontData()[0].getHeight();
    return Math.max(pixels, pixels * points * display.getDPI().y / 960);
  }
}
