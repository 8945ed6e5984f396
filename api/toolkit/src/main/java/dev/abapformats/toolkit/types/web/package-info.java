/** ICF services, the MIME repository and BSP applications. */
@NullMarked
package dev.abapformats.toolkit.types.web;

import org.jspecify.annotations.NullMarked;
