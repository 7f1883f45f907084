package org.lvd.plots.internal.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.lvd.plots.internal.text.Words;

/**
 * Text at one size. The font is Liberation Sans from PDFBox's jar, so that figures look the same on
 * every machine. Only a name in a script that it lacks is set in a font of the machine.
 */
record Lettering(Font font) {
  /** From one baseline to the next. */
  static final int LINE = 37;

  private static final Font BUNDLED = bundled();

  /** Prints at just under 8 points. */
  static final Lettering TEXT = new Lettering(BUNDLED.deriveFont(33f));

  static final Lettering TITLE = new Lettering(BUNDLED.deriveFont(37f));
  static final Lettering NOTE = new Lettering(BUNDLED.deriveFont(30f));

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final int LONGEST = 100;

  private static Font bundled() {
    try (InputStream in =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException(failure);
    }
  }

  double width(String text) {
    return text.isEmpty() ? 0 : layout(text).getAdvance();
  }

  /**
   * Writes lines that are centred on a height.
   *
   * @param anchor the part of each line that lies at x: 0 for its start, 1 for its end
   */
  void write(Graphics2D g, List<String> lines, double x, double y, double anchor) {
    g.setColor(Color.BLACK);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      double baseline = y + 0.35 * font.getSize() + LINE * (i - (lines.size() - 1) / 2.0);
      if (!line.isBlank()) {
        g.fill(
            layout(line)
                .getOutline(
                    AffineTransform.getTranslateInstance(x - anchor * width(line), baseline)));
      }
    }
  }

  /** The text, less as much of its middle as it takes to fit: names differ at either end. */
  String shortened(String text, double room) {
    int[] letters = text.codePoints().toArray();
    String shown = text;
    for (int half = Math.min(letters.length / 2, LONGEST);
        half > 0 && width(shown) > room;
        half--) {
      shown = new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }
    return shown;
  }

  /** The text in lines that fit, broken at spaces. */
  List<String> wrapped(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    return lines;
  }

  private TextLayout layout(String text) {
    String printable = Words.printable(text);
    return new TextLayout(
        printable,
        font.canDisplayUpTo(printable) < 0
            ? font
            : new Font(Font.SANS_SERIF, Font.PLAIN, font.getSize()),
        EXACT);
  }
}
