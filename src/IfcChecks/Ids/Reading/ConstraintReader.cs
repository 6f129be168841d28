using System.Globalization;
using System.Xml.Linq;
using IfcCodegen.Checks.Ids.Values;

namespace IfcCodegen.Checks.Ids.Reading;

/// <summary>Reads a parameter of a facet: a simple value, or a restriction of XSD.</summary>
internal static class ConstraintReader
{
    public static Constraint Read(XElement parameter)
    {
        XElement[] children = [.. parameter.Elements()];
        XName? form = children.Length == 1 ? children[0].Name : null;
        bool isSimple = form == IdsXml.IdsNamespace + "simpleValue";
        if (!isSimple && form != IdsXml.XsdNamespace + "restriction")
        {
            throw parameter.Fault($"<{parameter.Name.LocalName}> must hold one <simpleValue> or one <xs:restriction>.");
        }

        parameter.RefuseText();
        return isSimple ? ReadSimpleValue(children[0]) : ReadRestriction(children[0]);
    }

    private static Constraint ReadSimpleValue(XElement element)
    {
        if (element.HasElements)
        {
            throw element.Fault("<simpleValue> holds text, not elements.");
        }

        return new Constraint([new Literal(element.Value)], [], []);
    }

    private static Constraint ReadRestriction(XElement restriction)
    {
        restriction.RefuseText();
        Scale scale = ScaleOf(restriction);
        List<Literal> literals = [];
        List<XsdPattern> patterns = [];
        List<Limit> limits = [];
        foreach (XElement part in restriction.Elements())
        {
            if (part.Name.Namespace != IdsXml.XsdNamespace)
            {
                throw part.Fault($"<{part.Name.LocalName}> must be in the namespace {IdsXml.XsdNamespace}.");
            }

            switch (part.Name.LocalName)
            {
                case "annotation":
                    break;
                case "enumeration":
                    literals.Add(new Literal(part.RequiredAttribute("value")));
                    break;
                case "pattern":
                    patterns.Add(ReadPattern(part));
                    break;
                default:
                    limits.Add(ReadLimit(part, scale));
                    break;
            }
        }

        return new Constraint([.. literals], [.. patterns], [.. limits]);
    }

    private static Scale ScaleOf(XElement restriction)
    {
        string baseType = restriction.TrimmedAttribute("base") ?? "";
        string withoutPrefix = baseType[(baseType.IndexOf(':', StringComparison.Ordinal) + 1)..];
        return withoutPrefix switch
        {
            "date" or "dateTime" => Scale.Date,
            "time" => Scale.Time,
            "duration" => Scale.Duration,
            _ => Scale.Number,
        };
    }

    private static XsdPattern ReadPattern(XElement part)
    {
        string text = part.RequiredAttribute("value");
        try
        {
            return new XsdPattern(text);
        }
        catch (FormatException fault)
        {
            throw part.Fault($"{Quoting.Quote(text)} is no pattern of XML Schema: {fault.Message}.");
        }
    }

    private static Limit ReadLimit(XElement part, Scale scale)
    {
        string name = part.Name.LocalName;
        LimitKind kind = name switch
        {
            "minInclusive" => LimitKind.MinInclusive,
            "minExclusive" => LimitKind.MinExclusive,
            "maxInclusive" => LimitKind.MaxInclusive,
            "maxExclusive" => LimitKind.MaxExclusive,
            "length" => LimitKind.Length,
            "minLength" => LimitKind.MinLength,
            "maxLength" => LimitKind.MaxLength,
            "totalDigits" => LimitKind.TotalDigits,
            "fractionDigits" => LimitKind.FractionDigits,
            _ => throw part.Fault($"<xs:{name}> is no restriction that IDS has."),
        };

        string text = part.RequiredAttribute("value").Trim();
        bool isBound =
            kind
            is LimitKind.MinInclusive
                or LimitKind.MinExclusive
                or LimitKind.MaxInclusive
                or LimitKind.MaxExclusive;
        double? amount = isBound ? scale.PositionOf(text) : ParseCount(text);
        if (amount is null)
        {
            string expected = isBound ? ExampleOf(scale) : "a whole number";
            throw part.Fault($"<xs:{name}> has {Quoting.Quote(text)}, which is not {expected}.");
        }

        return new Limit(kind, scale, amount.Value, text);
    }

    private static double? ParseCount(string text) =>
        uint.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out uint count) ? count : null;

    private static string ExampleOf(Scale scale) =>
        scale switch
        {
            Scale.Date => "a date such as 2030-12-31",
            Scale.Time => "a time such as 17:30:00",
            Scale.Duration => "a duration such as P2DT4H",
            _ => "a number such as 1234.5",
        };
}
