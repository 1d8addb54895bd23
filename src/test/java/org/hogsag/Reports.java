package org.hogsag;

import java.util.function.Supplier;
import org.hogsag.report.document.Document;
import org.hogsag.report.page.Page;

/** Lets tests in other packages make the report of any page. */
public final class Reports {
  private Reports() {}

  public static Report of(Supplier<Page> page) {
    return new Report(Document::new, page);
  }
}
