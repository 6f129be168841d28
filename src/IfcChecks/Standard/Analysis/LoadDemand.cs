namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>What a proposition asks of a load. Actions and reactions share most of these.</summary>
internal sealed record LoadDemand(string Wording, Func<AppliedLoad, bool> IsBrokenBy)
{
    public static LoadDemand OneValue { get; } =
        new("a CONST load is no configuration", load => load is { Distribution: "CONST", IsConfiguration: true });

    public static LoadDemand OnePeak { get; } =
        new("a CONST, SINUS or PARABOLA load is no configuration", load =>
            load is { Distribution: "CONST" or "SINUS" or "PARABOLA", IsConfiguration: true }
        );

    public static LoadDemand Linear { get; } =
        new("a LINEAR load has two samples", load => load is { Distribution: "LINEAR", SampleCount: not 2 });

    public static LoadDemand Polygonal { get; } =
        new("a POLYGONAL load has three samples or more", load =>
            load is { Distribution: "POLYGONAL", SampleCount: < 3 }
        );

    public static LoadDemand Discrete { get; } =
        new("a DISCRETE load has two samples or more", load => load is { Distribution: "DISCRETE", SampleCount: < 2 });

    public static LoadDemand RisingLocations { get; } =
        new("the samples of a LINEAR, POLYGONAL or DISCRETE load have rising locations of one coordinate", load =>
            load
                is {
                    Distribution: "LINEAR" or "POLYGONAL" or "DISCRETE",
                    IsConfiguration: true,
                    HasRisingLocations: false
                }
        );

    public static LoadDemand DiscretePoints { get; } =
        new("point loads are DISCRETE", load => load is { Distribution: not "DISCRETE", HasPointLoads: true });

    public static LoadDemand Equidistant { get; } =
        new("an EQUIDISTANT load has two samples or more, and no locations", load =>
            load.Distribution == "EQUIDISTANT" && (load.SampleCount < 2 || load.Locations.Count > 0)
        );

    public static LoadDemand Bilinear { get; } =
        new("a BILINEAR load has three samples, with locations of two coordinates", load =>
            load.Distribution == "BILINEAR" && (load.SampleCount != 3 || !load.HasLocations(2))
        );

    public static LoadDemand DiscreteOnSurface { get; } =
        new("a DISCRETE load has two samples or more, with locations of two coordinates", load =>
            load.Distribution == "DISCRETE" && (load.SampleCount < 2 || !load.HasLocations(2))
        );
}
