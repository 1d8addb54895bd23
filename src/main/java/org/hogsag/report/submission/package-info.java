/**
 * The blocks of the documents that go to a surveyor: those of a rule check, and of a casualty.
 * Start at {@code CheckBlocks}. Internal: not part of the API.
 */
@NullMarked
package org.hogsag.report.submission;

import org.jspecify.annotations.NullMarked;
