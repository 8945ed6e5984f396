/** Objects in SAP's ABAP file formats (AFF), for every format that stores some of its objects that way. */
@Export
@Version("1.2.0")
@NullMarked
package dev.abapformats.toolkit.aff;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
