package dev.abapformats.abapgit.types.enhancement;

import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.cell;
import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.names;

import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of a composite enhancement spot. */
public final class EnscXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return EnhancementSections.of(
                cell("SHORTTEXT"),
                names("ENH_SPOTS", "ENHSPOTNAME", "ENHSPOTCOMPSPOT", "CHILDSPOT"),
                names("COMP_ENH_SPOTS", "ENHSPOTNAME", "ENHSPOTCOMPCOMP", "CHILDCOMPOSITE"),
                EnhancementSections.texts(),
                EnhancementSections.uses());
    }
}
