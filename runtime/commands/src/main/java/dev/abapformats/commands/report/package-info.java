/** The forms of --output, and what the pages say about each kind of result. */
@NullMarked
package dev.abapformats.commands.report;

import org.jspecify.annotations.NullMarked;
