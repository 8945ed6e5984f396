/** Findings as the reports that CI systems read. */
@NullMarked
package dev.abapformats.commands.output.ci;

import org.jspecify.annotations.NullMarked;
