/**
 * A result as plain blocks, and its renderers: JSON, text, a page and a workbook. Start at {@code
 * Document}. Internal: not part of the API.
 */
@NullMarked
package org.hogsag.report.document;

import org.jspecify.annotations.NullMarked;
