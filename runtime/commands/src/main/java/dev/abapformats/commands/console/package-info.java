/** What a command touches during one call: streams, colours, progress and failures. */
@NullMarked
package dev.abapformats.commands.console;

import org.jspecify.annotations.NullMarked;
