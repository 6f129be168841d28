#if IFC_TEMPLATES && IFC_SCHEMA_IFC2X3 && IFC_SCHEMA_IFC4 && IFC_SCHEMA_IFC4X3_ADD2
using IfcCodegen.Buildings;
using IfcCodegen.Ifc4;

namespace IfcCodegen.PropertySets.Tests;

/// <summary>Runs the accessors that this project's own IfcPropertySet items generate.</summary>
public sealed class AccessorTests : IDisposable
{
    private static readonly string Walls = TestFiles.InRepository("tests/PropertySets.Tests/Inputs/walls.ifc");

    private readonly StepModel _model = StepModel.Open(Walls, Ifc4Schema.Instance);

    private IfcWall First => _model.All<IfcWall>()[0];

    private IfcWall Second => _model.All<IfcWall>()[1];

    public void Dispose() => _model.Dispose();

    [Fact]
    public void A_value_comes_from_the_type_until_it_is_overridden_and_after_it_is_removed()
    {
        Assert.Equal("EI30", First.Pset_WallCommon().FireRating?.Value);

        First.Pset_WallCommon().FireRating = "EI60";
        _model.All<IfcWallType>()[0].Pset_WallCommon().FireRating = "EI90";
        Assert.Equal("EI60", First.Pset_WallCommon().FireRating?.Value);
        Assert.Equal("EI90", Second.Pset_WallCommon().FireRating?.Value);

        First.Pset_WallCommon().FireRating = null;
        Assert.Equal("EI90", First.Pset_WallCommon().FireRating?.Value);
    }

    [Fact]
    public void A_shared_record_changes_for_one_owner_only()
    {
        First.Pset_WallCommon().ThermalTransmittance = 0.25;

        Assert.Equal(0.25, First.Pset_WallCommon().ThermalTransmittance?.Value);
        Assert.Equal(2, Second.Pset_WallCommon().ThermalTransmittance?.Value);
        Assert.Equal("", _model.Errors());
    }

    [Fact]
    public void An_absent_value_is_null_and_one_that_does_not_fit_is_an_error()
    {
        Assert.Null(First.Pset_WallCommon().IsExternal);
        Assert.Equal(PEnum_ElementStatus.EXISTING, First.Pset_WallCommon().Status);

        var misfit = Assert.Throws<InvalidDataException>(() => First.Pset_WallCommon().LoadBearing);
        Assert.Contains("Pset_WallCommon.LoadBearing = 'perhaps'", misfit.Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => First.Pset_WallCommon().Status = (PEnum_ElementStatus)99);
        Assert.Throws<ArgumentException>(() => First.Acme_Kiln().Höhe_innen = -1);
    }

    [Fact]
    public void Each_kind_is_written_as_its_template_says_and_read_back()
    {
        Acme_Kiln kiln = First.Acme_Kiln();
        IfcMaterial clay = _model.Add(new IfcMaterial { Name = "Clay" });

        kiln.Höhe_innen = 2;
        kiln.Glaze = Acme_Glaze.Wood_ash;
        kiln.Heat = new(900, 1300);
        kiln.Shelves = [0.5, 1];
        kiln.Lining = clay;
        kiln.Remark = "Hot";
        First.Acme_Bricks().Facing = 12;
        First.Qto_WallBaseQuantities().NetVolume = 3;
        First.Acme_Handover().Keeper = Acme_Handover_Keeper.Tenant;

        string[] expected =
        [
            "Facing Quantity IfcAreaMeasure",
            "Glaze Enumerated IfcLabel",
            "Heat Bounded IfcThermodynamicTemperatureMeasure",
            "Höhe innen SingleValue IfcPositiveLengthMeasure",
            "Keeper SingleValue IfcLabel",
            "NetVolume Quantity IfcVolumeMeasure",
            "Remark SingleValue IfcLabel",
            "Shelves List IfcLengthMeasure",
        ];
        IEnumerable<PropertyValue> added = First
            .GetAllProperties()
            .Where(property => property.SetName != "Pset_WallCommon" && property.Kind != PropertyKind.Reference);
        IEnumerable<string> shapes = added.Select(property => $"{property.Name} {property.Kind} {property.TypeName}");
        Assert.Equal(expected, shapes.Order());
        Assert.Equal(new object[] { "wood ash" }, First.GetProperty("Acme_Kiln", "Glaze")!.Value);
        Assert.Equal(Acme_Glaze.Wood_ash, kiln.Glaze);
        Assert.Equal(new PropertyBounds<IfcThermodynamicTemperatureMeasure>(900, 1300), kiln.Heat);
        Assert.Equal([0.5, 1], kiln.Shelves!.Select(shelf => shelf.Value));
        Assert.Equal(clay, kiln.Lining);
        Assert.Equal(3, First.Qto_WallBaseQuantities().NetVolume?.Value);
        Assert.Equal("", _model.Errors());
    }

    [Fact]
    public void Tables_and_the_parts_of_complex_properties_are_read()
    {
        (IfcTimeMeasure time, IfcReal share) = Assert.Single(Second.Acme_Kiln().Firing!);

        Assert.Equal((60, 0.5), (time.Value, share.Value));
        Assert.True(Second.Acme_Kiln().Door_Sealed?.Value);
    }

    [Fact]
    public void Each_release_has_accessors_of_its_own_types()
    {
        const string Record = "#1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);";
        using StepModel newest = Releases.Open("IFC4X3_ADD2", Record);
        Ifc4x3.IfcWall wall = newest.All<Ifc4x3.IfcWall>()[0];
        Ifc4x3.Pset_WallCommon common = Ifc4x3.Pset_WallCommonExtensions.Pset_WallCommon(wall);

        common.IsExternal = true;

        Assert.Equal(new Ifc4x3.IfcBoolean(true), common.IsExternal);
        Assert.Null(typeof(Ifc2x3.Pset_WallCommon).GetProperty(nameof(common.Status)));
    }
}
#endif
