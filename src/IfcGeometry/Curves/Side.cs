namespace IfcCodegen.Geometry.Curves;

/// <summary>Which of the two pieces that meet at a kink is meant. At the ends of a curve there is only one.</summary>
internal enum Side
{
    Before,
    After,
}
