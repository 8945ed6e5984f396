/** Results as graphs. */
@NullMarked
package dev.abapformats.commands.output.graph;

import org.jspecify.annotations.NullMarked;
