using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The value of a SELECT between a length and a parameter, in the file's units.</summary>
internal readonly record struct CurveMeasure(double Value, bool IsParameter)
{
    public static CurveMeasure Of(ISelectValue measure) =>
        new(measure.ToStepValue().AsReal(), measure is IfcParameterValue);

    /// <summary>The parameter that this stands for as a distance along a curve.</summary>
    public double ParameterOn(Curve curve, ShapeContext context) =>
        IsParameter ? curve.FromAngleUnit(Value, context.Radians) : curve.ParameterAtStation(Value);
}
