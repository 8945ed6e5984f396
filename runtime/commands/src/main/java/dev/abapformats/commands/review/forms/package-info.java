/** A comparison and findings as text, JSON and the reports that CI systems read. */
@NullMarked
package dev.abapformats.commands.review.forms;

import org.jspecify.annotations.NullMarked;
