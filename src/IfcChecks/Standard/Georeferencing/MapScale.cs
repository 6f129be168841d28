using System.Text.RegularExpressions;
using IfcCodegen.Buildings;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class MapScale : Rule
{
    private const double MaxRelativeDifference = 1e-9;

    /// <summary>
    /// The first code in forms such as <c>EPSG:25832</c>, <c>epsg: 25832+5783</c> and
    /// <c>urn:ogc:def:crs:EPSG::25832</c>. GRF004 and GRF006 judge the spelling.
    /// </summary>
    private static readonly Regex EpsgCode = new(
        @"^\s*(?:urn:ogc:def:crs:)?EPSG[:\s]+(?<code>[0-9]+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public override string Code => "GRF005";

    public override FindingKind Kind => FindingKind.Practice;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A map conversion leads to a projected system, and its Scale turns the project's length unit into that of "
        + "the map.";

    public override string Explanation =>
        "The model and the map use different units, and the scale does not make up for it, so the model has the "
        + "wrong size on the map. A model in millimetres on a map in metres needs the scale 0.001.";

    public override void Check(RuleContext context)
    {
        Dictionary<IfcCoordinateReferenceSystem, IfcWellKnownText> texts = WellKnownTexts.BySystem(context);
        context.CheckEach(context.Model.All<IfcMapConversion>(), conversion => Check(conversion, texts, context));
    }

    private void Check(
        IfcMapConversion conversion,
        Dictionary<IfcCoordinateReferenceSystem, IfcWellKnownText> texts,
        RuleContext context
    )
    {
        if (conversion.GetValue(nameof(conversion.TargetCRS)).IsUnset)
        {
            return;
        }

        IfcCoordinateReferenceSystem target = conversion.TargetCRS;
        string name = target.Name?.Value ?? "";
        Match code = EpsgCode.Match(name);
        EpsgSystem? system = code.Success ? EpsgTable.Instance.FindCode(code.Groups["code"].ValueSpan) : null;
        if (system is { MapUnit: null })
        {
            context.Report(conversion, $"{conversion} leads to '{name}', which is not a projected system.");
            return;
        }

        string text = texts.GetValueOrDefault(target)?.WellKnownText.Value ?? name;
        double? mapUnit;
        double projectUnit;
        try
        {
            mapUnit = system?.MapUnit ?? WellKnownTexts.MapUnit(text) ?? StatedUnit(target);
            projectUnit = context.Model.GetUnits().Metres;
        }
        catch (InvalidOperationException exception) when (exception is not ObjectDisposedException)
        {
            context.ReportUnevaluated(
                conversion,
                $"{conversion} cannot be checked against {Code}: {exception.Message}"
            );
            return;
        }

        if (mapUnit is null)
        {
            context.ReportUnevaluated(
                conversion,
                $"{conversion} cannot be checked against {Code}: {target} gives the map's unit "
                    + "by no known EPSG code, well-known text or MapUnit."
            );
            return;
        }

        CheckScale(conversion, projectUnit, mapUnit.Value, context);
    }

    private static double? StatedUnit(IfcCoordinateReferenceSystem target) =>
        target is IfcProjectedCRS { MapUnit: { } unit } ? MeasureUnit.Of(unit).Factor : null;

    private static void CheckScale(IfcMapConversion conversion, double projectUnit, double mapUnit, RuleContext context)
    {
        // Exporters write 0 for a scale that they do not use.
        double? stated = conversion.Scale?.Value;
        double scale = stated is null or 0 ? 1 : stated.Value;
        double expected = projectUnit / mapUnit;
        if (AreEqual(scale, expected))
        {
            return;
        }

        string found = stated is null ? "no Scale" : Wording.Of($"the Scale {stated}");
        string hint = AreEqual(scale, 1 / expected) ? " It has the inverse." : "";
        context.Report(
            conversion,
            Wording.Of($"{conversion} has {found}, but the project's unit is {projectUnit:G12} m ")
                + Wording.Of($"and the map's is {mapUnit:G12} m, so it needs {expected:G12}.{hint}")
        );
    }

    private static bool AreEqual(double left, double right) =>
        Math.Abs(left - right) <= MaxRelativeDifference * Math.Max(Math.Abs(left), Math.Abs(right));
}
