using IfcCodegen.Geometry;

namespace IfcCodegen.Migration;

/// <summary>Writes points, directions and axes in the target release. Lengths are in the file's unit.</summary>
internal sealed class GeometryWriter(StepSchema target)
{
    public StepSchema Target => target;

    public static StepValue Numbers(Vector3d vector, bool isFlat = false) =>
        isFlat ? SchemaQueries.ListOf(vector.X, vector.Y) : SchemaQueries.ListOf(vector.X, vector.Y, vector.Z);

    public StepEntity Point(Vector3d point, bool isFlat = false) =>
        target.New("IfcCartesianPoint", ("Coordinates", Numbers(point, isFlat)));

    public StepEntity Direction(Vector3d direction) =>
        target.New("IfcDirection", ("DirectionRatios", Numbers(direction)));

    /// <summary>Axes that are parallel to those around them.</summary>
    public StepEntity AxesAt(Vector3d origin, bool isFlat = false) =>
        target.New(isFlat ? "IfcAxis2Placement2D" : "IfcAxis2Placement3D", ("Location", Point(origin, isFlat)));

    public StepEntity Axes(Vector3d origin, Vector3d axisZ, Vector3d axisX) =>
        target.New(
            "IfcAxis2Placement3D",
            ("Location", Point(origin)),
            ("Axis", Direction(axisZ)),
            ("RefDirection", Direction(axisX))
        );

    public StepEntity Polyline(IEnumerable<StepEntity> points) =>
        target.New("IfcPolyline", ("Points", StepValue.FromElements(points.Select(point => point.ToStepValue()))));
}
