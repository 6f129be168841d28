using System.Globalization;
using System.Xml;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Xml;

/// <summary>Writes a value that <see cref="Expressibility"/> has accepted as the element of its attribute.</summary>
internal sealed class ValueElementWriter(XmlWriter xml, RecordStore store, XmlForm form)
{
    private readonly string _namespace = form.Namespace;

    public static string IdOf(long number) => XmlForm.IdPrefix + number.ToString(CultureInfo.InvariantCulture);

    public void Write(in StepValue value, AttributeSlot slot)
    {
        xml.WriteStartElement(slot.Name, _namespace);
        if (slot.Form == SlotForm.Rows)
        {
            WriteRows(value, slot.Type);
        }
        else if (slot.Type.Element is not null)
        {
            WriteList(value, slot.Type);
        }
        else if (XmlForm.IsSimple(slot.Type))
        {
            WriteText(value, slot.Type);
        }
        else if (form.IsCompact && slot.Type.Kind == ExpressTypeKind.Entity && value.TryGetRow(out _, out int row))
        {
            WriteTypeAttribute(EntityNameOf(row, slot.Type));
            WriteReferenceAttributes(row);
        }
        else
        {
            WriteItem(value, slot.Type, position: null);
        }

        xml.WriteEndElement();
    }

    public void WriteTypeAttribute(string entityName) =>
        xml.WriteAttributeString("type", XmlForm.InstanceNamespace, entityName);

    public void WriteReferenceAttributes(int row)
    {
        xml.WriteAttributeString("ref", IdOf(store.Index.Ids[row]));
        WriteNil();
    }

    private static string WrapperOf(ExpressTypeKind kind) =>
        kind switch
        {
            ExpressTypeKind.Integer => "long",
            ExpressTypeKind.Real => "double",
            ExpressTypeKind.Number => "decimal",
            ExpressTypeKind.Boolean => "boolean",
            ExpressTypeKind.Logical => "logical",
            ExpressTypeKind.Binary => "hexBinary",
            _ => "string",
        } + XmlForm.WrapperSuffix;

    /// <summary>The lengths of nested lists, each the greatest on its level.</summary>
    private static void Measure(in StepValue list, ExpressType type, List<int> sizes, int level)
    {
        if (level == sizes.Count)
        {
            sizes.Add(0);
        }

        sizes[level] = Math.Max(sizes[level], list.Length);
        for (int i = 0; type.Element!.Element is not null && i < list.Length; i++)
        {
            Measure(list.ElementAt(i), type.Element, sizes, level + 1);
        }
    }

    /// <summary>
    /// Only the reference counts, so an instance that has no element of its own goes by the declared type.
    /// </summary>
    private string EntityNameOf(int row, ExpressType declared)
    {
        EntityType type = store.TypeOf(row);
        return type is { IsKnown: true, IsComplex: false } ? type.Name : declared.Base.ToString()!;
    }

    private void WriteNil() => xml.WriteAttributeString("nil", XmlForm.InstanceNamespace, "true");

    private void WriteText(in StepValue value, ExpressType type)
    {
        int extraBits = value.Kind == StepValueKind.Binary ? ValueTexts.ExtraBitsOf(value.AsBinary()) : 0;
        if (extraBits > 0)
        {
            xml.WriteAttributeString("extraBits", extraBits.ToString(CultureInfo.InvariantCulture));
        }

        xml.WriteString(ValueTexts.Of(value, type));
    }

    private void WriteRows(in StepValue list, ExpressType type)
    {
        string name = XmlForm.RowPrefix + XmlForm.LeafOf(type) + XmlForm.WrapperSuffix;
        for (int i = 0; i < list.Length; i++)
        {
            xml.WriteElementString(name, _namespace, ValueTexts.Of(list.ElementAt(i), type.Element!));
        }
    }

    private void WriteList(in StepValue list, ExpressType type)
    {
        if (type.Element!.Element is null)
        {
            for (int i = 0; i < list.Length; i++)
            {
                WriteItem(list.ElementAt(i), type.Element, position: null);
            }

            return;
        }

        var sizes = new List<int>();
        Measure(list, type, sizes, level: 0);
        string sizeNamespace = form.IsCompact ? _namespace : XmlForm.CommonNamespace;
        xml.WriteAttributeString(form.IsCompact ? "ifc" : "ex", "arraySize", sizeNamespace, string.Join(' ', sizes));
        WriteSideBySide(list, type, outerIndexes: "");
    }

    /// <summary>Each element of nested lists has its indexes, so inner lists may differ in length.</summary>
    private void WriteSideBySide(in StepValue list, ExpressType type, string outerIndexes)
    {
        ExpressType element = type.Element!;
        for (int i = 0; i < list.Length; i++)
        {
            string indexes = string.Create(CultureInfo.InvariantCulture, $"{outerIndexes}{i}");
            if (element.Element is null)
            {
                WriteItem(list.ElementAt(i), element, indexes);
            }
            else
            {
                WriteSideBySide(list.ElementAt(i), element, indexes + " ");
            }
        }
    }

    /// <summary>An element that is named after the entity or type of its value.</summary>
    private void WriteItem(in StepValue value, ExpressType declared, string? position)
    {
        bool isReference = value.TryGetRow(out _, out int row);
        ExpressType type =
            declared.Kind == ExpressTypeKind.Select && value.Exists && !isReference ? value.Type! : declared;
        StartItem(isReference ? EntityNameOf(row, declared) : null, type);
        if (position is not null)
        {
            xml.WriteAttributeString("pos", position);
        }

        if (isReference)
        {
            WriteReferenceAttributes(row);
        }
        else if (value.IsUnset)
        {
            WriteNil();
        }
        else if (type.Element is null || IsWrittenAsText(value, type))
        {
            WriteText(value, type);
        }
        else
        {
            WriteList(value, type);
        }

        xml.WriteEndElement();
    }

    private bool IsWrittenAsText(in StepValue list, ExpressType type) =>
        form.IsCompact
        && list.Length > 0
        && type.Element!.Kind is ExpressTypeKind.Integer or ExpressTypeKind.Real or ExpressTypeKind.Number;

    private void StartItem(string? entityName, ExpressType type)
    {
        if (entityName is not null)
        {
            xml.WriteStartElement(entityName, _namespace);
        }
        else if (type is NamedType named)
        {
            xml.WriteStartElement(form.IsCompact ? named.Name + XmlForm.WrapperSuffix : named.Name, _namespace);
        }
        else
        {
            xml.WriteStartElement(WrapperOf(type.Kind), form.IsCompact ? _namespace : XmlForm.CommonNamespace);
        }
    }
}
