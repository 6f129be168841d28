using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

/// <summary>Compares design segments with the curve segments that draw them, and reports each pair once.</summary>
internal sealed class SegmentComparison(RuleContext context)
{
    private readonly HashSet<(IfcAlignmentSegment Design, IfcSegment Drawn)> _reported = [];
    private readonly HashSet<(Layout Layout, IfcCompositeCurve Curve)> _compared = [];

    /// <param name="layout">The design.</param>
    /// <param name="curve">What draws it.</param>
    /// <param name="compareCounts">False where another rule compares the numbers of segments.</param>
    public void Compare(Layout layout, IfcCompositeCurve curve, bool compareCounts)
    {
        bool isNew = _compared.Add((layout, curve));
        if (!isNew)
        {
            return;
        }

        List<IfcAlignmentSegment> designs =
        [
            .. layout.Segments().SelectMany(segment => Enumerable.Repeat(segment, segment.CurveSegmentCount())),
        ];
        IList<IfcSegment> drawn = curve.Segments;
        foreach ((IfcAlignmentSegment design, IfcSegment segment) in designs.Zip(drawn))
        {
            if (!Matches(design, segment))
            {
                Report(layout.Element, design, segment);
                return;
            }
        }

        if (compareCounts && designs.Count != drawn.Count)
        {
            context.Report(
                layout.Element,
                FormattableString.Invariant(
                    $"{layout} needs {designs.Count} curve segments, but {curve} has {drawn.Count}."
                )
            );
        }
    }

    public void Compare(IfcAlignmentSegment design, IfcSegment drawn)
    {
        if (!Matches(design, drawn))
        {
            Report(design, design, drawn);
        }
    }

    private static bool Matches(IfcAlignmentSegment design, IfcSegment drawn)
    {
        string? kind = design.CurveKind();
        IfcCurve? parent = ParentOf(drawn);
        if (kind is null || parent is null)
        {
            return true;
        }

        return parent.EntityName == ParentTypeOf(kind) || (kind == "LINE" && parent is IfcPolyline);
    }

    private static IfcCurve? ParentOf(IfcSegment segment) =>
        segment switch
        {
            IfcCurveSegment placed => placed.ParentCurve,
            IfcCompositeCurveSegment whole => whole.ParentCurve,
            _ => null,
        };

    private static string? ParentTypeOf(string? kind) =>
        kind switch
        {
            "LINE" or "CONSTANTGRADIENT" or "CONSTANTCANT" => nameof(IfcLine),
            "CIRCULARARC" => nameof(IfcCircle),
            "CLOTHOID" or "LINEARTRANSITION" => nameof(IfcClothoid),
            "CUBIC" or "PARABOLICARC" => nameof(IfcPolynomialCurve),
            "HELMERTCURVE" => nameof(IfcSecondOrderPolynomialSpiral),
            "BLOSSCURVE" => nameof(IfcThirdOrderPolynomialSpiral),
            "VIENNESEBEND" => nameof(IfcSeventhOrderPolynomialSpiral),
            "COSINECURVE" => nameof(IfcCosineSpiral),
            "SINECURVE" => nameof(IfcSineSpiral),
            _ => null,
        };

    private void Report(IfcLinearElement subject, IfcAlignmentSegment design, IfcSegment drawn)
    {
        bool isNew = _reported.Add((design, drawn));
        if (isNew)
        {
            string? kind = design.CurveKind();
            string needed = ParentTypeOf(kind) is { } type ? $"needs an {type}" : "matches no curve";
            context.Report(subject, $"{design} is a {kind} and {needed}, but {drawn} lies on {ParentOf(drawn)}.");
        }
    }
}
