/** What the HTML and Markdown pages say about each kind of result. */
@NullMarked
package dev.abapformats.commands.output.page;

import org.jspecify.annotations.NullMarked;
