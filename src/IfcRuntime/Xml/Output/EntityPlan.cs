using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Xml;

/// <summary>What an attribute is in XML.</summary>
internal enum SlotForm
{
    /// <summary>An XML attribute.</summary>
    Text,

    /// <summary>An element.</summary>
    Element,

    /// <summary>An element that has an element for each inner list.</summary>
    Rows,

    /// <summary>Nothing: the instance stands under an inverse of what it refers to.</summary>
    Dropped,

    /// <summary>An inverse, as an element with the referrers inside.</summary>
    NestedInverse,

    /// <summary>An inverse, as an element for each referrer.</summary>
    RepeatedInverse,
}

/// <summary>An attribute of an entity as XML has it.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Name">Its name in XML.</param>
/// <param name="Form">What it is in XML.</param>
/// <param name="Position">Its position in a record, or -1 for an inverse.</param>
/// <param name="Type">The type that it is written as.</param>
internal sealed record AttributeSlot(
    EntityAttribute Attribute,
    string Name,
    SlotForm Form,
    int Position,
    ExpressType Type
)
{
    public bool IsInverse => Form is SlotForm.NestedInverse or SlotForm.RepeatedInverse;
}

/// <summary>The attributes that XML has for the instances of one entity, in the order of their elements.</summary>
internal sealed class EntityPlan
{
    public EntityPlan(EntityType entity, XmlForm form)
    {
        // An XSD states such an entity by restricting its supertype, and the restrictions of IFC leave the inverses
        // out.
        bool derivesInherited = Array.Exists(entity.Layout.Stored, attribute =>
            attribute!.Kind == AttributeKind.Derived
        );
        foreach (EntityType ancestor in entity.Shape.Lineage)
        {
            AddExplicit(entity, ancestor, form);
            if (!derivesInherited)
            {
                AddInverses(entity, ancestor, form);
            }
        }
    }

    public List<AttributeSlot> Slots { get; } = [];

    /// <summary>
    /// Whether the instances that refer to this entity's through an attribute are written inside them.
    /// </summary>
    public bool Nests(EntityAttribute referring) =>
        Slots.Exists(slot => slot.IsInverse && slot.Attribute.ReferringAttributeId == referring.Id);

    private static SlotForm FormOf(EntityAttribute attribute, ExpressType type, XmlForm form) =>
        form.PlacementOf(attribute) switch
        {
            XmlPlacement.Text => SlotForm.Text,
            XmlPlacement.Rows => SlotForm.Rows,
            XmlPlacement.Dropped => SlotForm.Dropped,
            _ => form.IsCompact && FitsXmlAttribute(type) ? SlotForm.Text : SlotForm.Element,
        };

    /// <summary>A list fits if spaces can divide its elements, and a fixed length its inner lists.</summary>
    private static bool FitsXmlAttribute(ExpressType type)
    {
        ExpressType leaf = XmlForm.LeafOf(type);
        if (!XmlForm.IsSimple(leaf) || leaf.Kind == ExpressTypeKind.Binary)
        {
            return false;
        }

        if (type.Element is not { } element)
        {
            return true;
        }

        return leaf.Kind != ExpressTypeKind.String
            && (element.Element is null || XmlForm.FixedLengthOf(element) is not null);
    }

    private void AddExplicit(EntityType entity, EntityType ancestor, XmlForm form)
    {
        for (int position = 0; position < entity.Shape.StoredCount; position++)
        {
            EntityAttribute attribute = entity.Shape.Attributes[position];
            EntityAttribute original = entity.Shape.Original(position);
            if (original.DeclaringEntity == ancestor && attribute.Kind == AttributeKind.Explicit)
            {
                // Two supertypes may each have an attribute of one name.
                string name = entity.FindAttribute(attribute.Name) == attribute ? attribute.Name : original.ToString();
                Slots.Add(
                    new AttributeSlot(attribute, name, FormOf(attribute, original.Type, form), position, original.Type)
                );
            }
        }
    }

    private void AddInverses(EntityType entity, EntityType ancestor, XmlForm form)
    {
        foreach ((int id, XmlPlacement placement) in form.Schema.Description.XmlPlacements)
        {
            if (
                placement is not (XmlPlacement.Nested or XmlPlacement.Repeated)
                || entity.AttributeWithId(id) is not { } inverse
            )
            {
                continue;
            }

            // An inverse of an attribute that is written anyway would only say it twice.
            if (inverse.DeclaringEntity == ancestor && form.PlacementOf(inverse.InverseOf!) == XmlPlacement.Dropped)
            {
                SlotForm slotForm =
                    placement == XmlPlacement.Nested ? SlotForm.NestedInverse : SlotForm.RepeatedInverse;
                Slots.Add(new AttributeSlot(inverse, inverse.Name, slotForm, -1, inverse.Type));
            }
        }
    }
}
