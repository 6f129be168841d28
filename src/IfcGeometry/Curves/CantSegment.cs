namespace IfcCodegen.Geometry.Curves;

/// <summary>A stretch of stations over which the cant changes.</summary>
/// <param name="Station">Where it starts.</param>
/// <param name="Length">How many stations it covers.</param>
/// <param name="First">The cant at its start.</param>
/// <param name="Last">The cant at its end.</param>
/// <param name="Progress">The part of the change that is done, by the part of the length.</param>
internal sealed record CantSegment(double Station, double Length, Cant First, Cant Last, Func<double, double> Progress)
{
    public Cant At(double station)
    {
        double part = First == Last ? 0 : Progress(Math.Clamp((station - Station) / Length, 0, 1));
        return new Cant(
            First.Elevation + (part * (Last.Elevation - First.Elevation)),
            First.Roll + (part * (Last.Roll - First.Roll))
        );
    }
}
