using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Converts the numbers of geometry that depend on the units although their types have none.</summary>
internal sealed class ShapeNumbers(CurveParameters curves)
{
    /// <summary>Real surfaces are trimmed once. A faulty one may be its own basis.</summary>
    private const int MaxDepth = 32;

    /// <summary>A clothoid's tangent turns by π t² / 2.</summary>
    private const double ClothoidParameterOfOneTurn = 2;

    /// <summary>Replaces those among a record's values.</summary>
    /// <exception cref="StepAttributeException">What they depend on is broken.</exception>
    public void Convert(StepEntity record, RecordDraft draft)
    {
        switch (record.InCore())
        {
            case IfcTrimmedCurve trimmed:
                draft.ChangeParameters(nameof(trimmed.Trim1), value => curves.ConvertTrim(trimmed, value));
                draft.ChangeParameters(nameof(trimmed.Trim2), value => curves.ConvertTrim(trimmed, value));
                break;
            case IfcPointOnCurve point:
                draft.ChangeParameters(nameof(point.PointParameter), value => curves.Convert(point.BasisCurve, value));
                break;
            case IfcPointByDistanceExpression point:
                draft.ChangeParameters(nameof(point.DistanceAlong), value => curves.Convert(point.BasisCurve, value));
                break;
            case IfcSurfaceOfLinearExtrusion { Depth.Value: 1 } surface when HasIdleDepth(record):
                // Viewers know a habit of Revit's by this 1.
                draft[nameof(surface.Depth)] = record.GetValue(nameof(surface.Depth));
                break;
            case IfcCurveSegment segment when HasLengthsAsParameters(segment):
                RetypeAsLength(draft, nameof(segment.SegmentStart));
                RetypeAsLength(draft, nameof(segment.SegmentLength));
                break;
            case IfcCurveSegment segment:
                draft.ChangeParameters(nameof(segment.SegmentStart), value =>
                    curves.Convert(segment.ParentCurve, value)
                );
                draft.ChangeParameters(nameof(segment.SegmentLength), value =>
                    curves.Convert(segment.ParentCurve, value)
                );
                break;
            case IfcPointOnSurface point:
                ConvertOnSurface(
                    draft,
                    point.BasisSurface,
                    nameof(point.PointParameterU),
                    nameof(point.PointParameterV)
                );
                break;
            case IfcRectangularTrimmedSurface surface:
                ConvertOnSurface(draft, surface.BasisSurface, nameof(surface.U1), nameof(surface.V1));
                ConvertOnSurface(draft, surface.BasisSurface, nameof(surface.U2), nameof(surface.V2));
                break;
            case IfcPcurve drawn:
                Redraw(drawn, draft);
                break;
            case IfcPolynomialCurve polynomial:
                ConvertCoefficients(draft, nameof(polynomial.CoefficientsX));
                ConvertCoefficients(draft, nameof(polynomial.CoefficientsY));
                ConvertCoefficients(draft, nameof(polynomial.CoefficientsZ));
                break;
            case IfcGeometricRepresentationContext context:
                draft.ChangeNumbers(nameof(context.Precision), value => value * curves.LengthFactor);
                break;
            case IfcSolidModel when record.FirstLinked("Directrix")?.InCore() is IfcCurve directrix:
                ConvertSweepLimits(draft, directrix);
                break;
        }
    }

    /// <summary>
    /// Whether a record is an extruded surface that only guides sweeps, so that its depth means nothing.
    /// </summary>
    public static bool HasIdleDepth(StepEntity record) =>
        record.IsA(nameof(IfcSurfaceOfLinearExtrusion))
        && record.GetReferrers().All(referrer => referrer.IsA(nameof(IfcSurfaceCurveSweptAreaSolid)));

    private static IfcSurface Untrimmed(IfcSurface surface)
    {
        IfcSurface current = surface;
        for (int depth = 0; depth < MaxDepth; depth++)
        {
            if (current.InRelease().FirstLinked("BasisSurface")?.InCore() is not IfcSurface basis)
            {
                break;
            }

            current = basis;
        }

        return current;
    }

    private static StepEntity Create(StepSchema schema, string entity) =>
        ((EntityType)schema.FindType(entity)!).CreateInstance();

    /// <summary>Exporters type lengths as parameters. No real segment goes more than once around.</summary>
    private bool HasLengthsAsParameters(IfcCurveSegment segment)
    {
        double start = (segment.SegmentStart as IfcParameterValue?)?.Value ?? 0;
        double length = (segment.SegmentLength as IfcParameterValue?)?.Value ?? 0;
        return segment.ParentCurve switch
        {
            IfcClothoid => Math.Max(Math.Abs(start), Math.Abs(start + length)) > ClothoidParameterOfOneTurn,
            IfcCircle => Math.Abs(length) * curves.SourceRadians > Math.Tau * CurveParameters.MaxOvershootFactor,
            _ => false,
        };
    }

    private void RetypeAsLength(RecordDraft draft, string attribute)
    {
        draft.ChangeParameters(attribute, value => value * curves.LengthFactor);
        draft[attribute] = draft[attribute].WithType(draft.Kind.Type.Schema.FindType(nameof(IfcLengthMeasure)));
    }

    private void ConvertSweepLimits(RecordDraft draft, IfcCurve directrix)
    {
        double start = draft["StartParam"].IsNumber() ? draft["StartParam"].AsReal() : 0;
        double end = draft["EndParam"].IsNumber() ? draft["EndParam"].AsReal() : start;
        draft.ChangeParameters("StartParam", value => curves.ConvertSweepLimit(directrix, value, start, end));
        draft.ChangeParameters("EndParam", value => curves.ConvertSweepLimit(directrix, value, start, end));
    }

    private void ConvertOnSurface(RecordDraft draft, IfcSurface surface, string u, string v)
    {
        draft.ChangeParameters(u, value => ConvertU(Untrimmed(surface), value));
        draft.ChangeParameters(v, value => ConvertV(Untrimmed(surface), value));
    }

    private double ConvertU(IfcSurface surface, double u) =>
        surface switch
        {
            IfcPlane => u * curves.LengthFactor,
            IfcElementarySurface or IfcSurfaceOfRevolution => u * curves.AngleFactor,
            IfcSurfaceOfLinearExtrusion extruded => OnProfile(extruded.SweptCurve, u),
            _ => u,
        };

    private double ConvertV(IfcSurface surface, double v) =>
        surface switch
        {
            IfcPlane or IfcCylindricalSurface => v * curves.LengthFactor,
            IfcElementarySurface => v * curves.AngleFactor,
            IfcSurfaceOfRevolution revolved => OnProfile(revolved.SweptCurve, v),
            _ => v,
        };

    private double OnProfile(IfcProfileDef profile, double parameter) =>
        profile switch
        {
            IfcArbitraryOpenProfileDef open => curves.Convert(open.Curve, parameter),
            IfcArbitraryClosedProfileDef closed => curves.Convert(closed.OuterCurve, parameter),
            IfcCircleProfileDef or IfcEllipseProfileDef => parameter * curves.AngleFactor,
            _ => parameter,
        };

    /// <summary>The parameter is taken as a length, so that the usual x = t stays so.</summary>
    private void ConvertCoefficients(RecordDraft draft, string attribute)
    {
        StepValue coefficients = draft[attribute];
        if (coefficients.Kind != StepValueKind.Aggregate || !coefficients.AsList().All(RecordReading.IsNumber))
        {
            return;
        }

        IEnumerable<StepValue> converted = coefficients
            .AsList()
            .Select(
                (term, power) => RecordDraft.WithNumber(term, term.AsReal() * Math.Pow(curves.LengthFactor, 1 - power))
            );
        draft[attribute] = StepValue.FromElements(converted).WithType(coefficients.Type);
    }

    /// <summary>
    /// The points of a curve on a surface are parameters, though typed as lengths. They may be shared with other
    /// curves, so the curve is drawn anew.
    /// </summary>
    private void Redraw(IfcPcurve drawn, RecordDraft draft)
    {
        IfcSurface surface = Untrimmed(drawn.BasisSurface);
        if (surface is IfcPlane)
        {
            return;
        }

        List<Triple[]> legs = Legs.Of(drawn.ReferenceCurve);
        if (legs.Count == 0 || legs.Exists(leg => leg.Length != 2))
        {
            ProblemLog.Report(
                drawn,
                "only a curve of straight legs on a curved surface can be converted to other units"
            );
            return;
        }

        IEnumerable<Triple> corners = legs.Select(leg => leg[1]).Prepend(legs[0][0]);
        StepSchema schema = draft.Kind.Type.Schema;
        StepEntity polyline = Create(schema, nameof(IfcPolyline));
        IEnumerable<StepValue> points = corners.Select(corner => PointOn(surface, corner, schema));
        polyline.SetValue(nameof(IfcPolyline.Points), StepValue.FromElements(points));
        draft[nameof(drawn.ReferenceCurve)] = polyline;
    }

    private StepValue PointOn(IfcSurface surface, Triple parameters, StepSchema schema)
    {
        StepEntity point = Create(schema, nameof(IfcCartesianPoint));
        StepValue[] coordinates =
        [
            Scale.Tidy(ConvertU(surface, parameters.X)),
            Scale.Tidy(ConvertV(surface, parameters.Y)),
        ];
        point.SetValue(nameof(IfcCartesianPoint.Coordinates), StepValue.FromElements(coordinates));
        return point;
    }
}
