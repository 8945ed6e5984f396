/** What the built-in commands share: their streams, output forms, progress and failures. */
@NullMarked
package dev.abapformats.commands.console;

import org.jspecify.annotations.NullMarked;
