/** Results as text for a terminal. */
@NullMarked
package dev.abapformats.commands.output.text;

import org.jspecify.annotations.NullMarked;
