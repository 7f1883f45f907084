package org.lvd.cli.drawing;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** Fills FreeMarker's templates, whose names' endings choose how every value is escaped. */
public final class Templates {
  private Templates() {}

  /** Returns the text of a template that lies beside a class. */
  public static String fill(Class<?> beside, String name, Map<String, Object> values)
      throws IOException {
    Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(beside, "");
    templates.setDefaultEncoding("UTF-8");
    templates.setLocale(Locale.ROOT);
    templates.setLocalizedLookup(false);
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    StringWriter text = new StringWriter();
    try {
      templates.getTemplate(name).process(values, text);
    } catch (TemplateException failure) {
      throw new IllegalStateException(failure);
    }
    return text.toString();
  }
}
