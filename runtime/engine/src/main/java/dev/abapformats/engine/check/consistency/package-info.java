/** Whether the parts of an object fit together. It looks at the model alone, and both validate and merge run it. */
@NullMarked
package dev.abapformats.engine.check.consistency;

import org.jspecify.annotations.NullMarked;
