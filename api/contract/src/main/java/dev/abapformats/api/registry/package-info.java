/** Which formats there are, as they come and go. Start at {@link dev.abapformats.api.registry.FormatRegistry}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.api.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
