package org.lvd.plots.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.lvd.plots.internal.tables.Fields;

/** Writes a sheet in the three formats, through the libraries that XChart exports with. */
public final class Encoder {
  private static final double MILLIMETRE = 1.0 / Sheet.PIXELS_PER_MILLIMETRE;
  private static final float POINT = (float) (MILLIMETRE * 72 / 25.4);

  /** The digits of a coordinate beyond a tenth of a pixel, which would be most of an SVG file. */
  private static final Pattern NEEDLESS_DIGITS = Pattern.compile("(\\.\\d)\\d{3,}+(?=[, \"])");

  private final Sheet sheet;
  private final int height;

  /** Lays the sheet out. */
  public Encoder(Sheet sheet) {
    this.sheet = sheet;
    height = sheet.paint(Sheet.scratch());
  }

  /** At print resolution, which the file records. */
  public byte[] png() throws IOException {
    BufferedImage image = new BufferedImage(Sheet.WIDTH, height, BufferedImage.TYPE_3BYTE_BGR);
    paint(image.createGraphics());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadataNode physical = new IIOMetadataNode("pHYs");
    physical.setAttribute("pixelsPerUnitXAxis", Sheet.PIXELS_PER_MILLIMETRE + "000");
    physical.setAttribute("pixelsPerUnitYAxis", Sheet.PIXELS_PER_MILLIMETRE + "000");
    physical.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode("javax_imageio_png_1.0");
    root.appendChild(physical);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    metadata.mergeTree(root.getNodeName(), root);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    }
    return bytes.toByteArray();
  }

  /** With text as outlines, so that it needs no font. */
  public byte[] svg() throws IOException {
    VectorGraphics2D g = new VectorGraphics2D();
    paint(g);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(g.getCommands(), new PageSize(Sheet.WIDTH, height))
        .writeTo(bytes);
    return NEEDLESS_DIGITS
        .matcher(bytes.toString(UTF_8))
        .replaceAll("$1")
        .replace(
            "width=\"" + Sheet.WIDTH + "px",
            "width=\"" + Fields.number(Sheet.WIDTH * MILLIMETRE) + "mm")
        .replaceFirst(
            " height=\"\\d+px\"",
            " height=\"" + Fields.number(Fields.measured(height * MILLIMETRE)) + "mm\"")
        .getBytes(UTF_8);
  }

  /** One page, with text as outlines. */
  public byte[] pdf(String title) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(Sheet.WIDTH * POINT, height * POINT));
      document.addPage(page);
      document.getDocumentInformation().setTitle(title);
      // The identifier would otherwise come from the clock.
      document.setDocumentId((long) title.hashCode());
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, Sheet.WIDTH, height);
      paint(g);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINT, POINT));
        content.drawForm(g.getXFormObject());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void paint(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, Sheet.WIDTH, height);
    sheet.paint(g);
    g.dispose();
  }
}
