/** Results as JSON. */
@NullMarked
package dev.abapformats.commands.output.json;

import org.jspecify.annotations.NullMarked;
