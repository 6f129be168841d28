using IfcCodegen.Core;

namespace IfcCodegen.Migration.Tests;

public class RecordTests
{
    private const string Wall = "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$,$);";

    [Fact]
    public void Ifc2x3GetsOneOwnerHistoryForAll()
    {
        using var migrated = Migrated.From(
            "IFC4",
            "IFC2X3",
            Wall + "#2=IFCBUILDINGSTOREY('0000000000000000000002',$,'Ground',$,$,$,$,$,$,$);"
        );

        Assert.Empty(Migrated.FaultsOfStructure(migrated.Model));
        Assert.Equal(
            migrated.Single("IfcOwnerHistory"),
            migrated.Single("IfcWall").GetValue("OwnerHistory").AsEntity()
        );
        Assert.Contains(migrated.Changes, change =>
            change is { Kind: MigrationChangeKind.Supplied, InstanceId: 2, AttributeName: "CompositionType" }
        );
    }

    [Theory]
    [InlineData("IFCKERB('0000000000000000000001',$,'K',$,$,$,$,$,$)", "IfcBuildingElementProxy", "IfcKerb")]
    [InlineData("IFCKERB('0000000000000000000001',$,'K',$,'Low',$,$,$,$)", "IfcBuildingElementProxy", "IfcKerb: Low")]
    [InlineData("IFCROAD('0000000000000000000001',$,'R',$,$,$,$,$,$,$)", "IfcBuilding", "IfcRoad")]
    [InlineData("IFCWALL('0000000000000000000001',$,'W',$,$,$,$,$,.RETAININGWALL.)", "IfcWall", "RETAININGWALL")]
    public void WhatTheTargetLacksIsNamedByItsStandIn(string record, string entity, string objectType)
    {
        using var migrated = Migrated.From("IFC4X3_ADD2", "IFC4", $"#1={record};");

        Assert.Equal(objectType, migrated.Single(entity).GetValue("ObjectType").AsString());
        Assert.Contains(migrated.Changes, change => change.GlobalId == "0000000000000000000001");
    }

    [Fact]
    public void AnAttributeWithoutAPlaceIsListedAndARenamedOneIsKept()
    {
        using var migrated = Migrated.From(
            "IFC4",
            "IFC2X3",
            "#1=IFCMATERIAL('Oak',$,'Wood');#2=IFCORGANIZATION('O-1','Office',$,$,$);"
        );

        MigrationChange change = Assert.Single(migrated.Changes);
        Assert.Equal((MigrationChangeKind.Lost, 1, "Category"), (change.Kind, change.InstanceId, change.AttributeName));
        Assert.Equal("O-1", migrated.Single("IfcOrganization").GetValue("Id").AsString());
    }

    [Fact]
    public void ARelationshipToSeveralSetsIsSplitAndValuesTakeTheNearestType()
    {
        using var migrated = Migrated.From(
            "IFC4",
            "IFC2X3",
            $"""
            {Wall}
            #2=IFCPROPERTYSINGLEVALUE('Gap',$,IFCNONNEGATIVELENGTHMEASURE(0.),$);
            #3=IFCPROPERTYSINGLEVALUE('Built',$,IFCDATE('2020-02-03'),$);
            #4=IFCPROPERTYSET('0000000000000000000004',$,'A',$,(#2));
            #5=IFCPROPERTYSET('0000000000000000000005',$,'B',$,(#3));
            #6=IFCRELDEFINESBYPROPERTIES('0000000000000000000006',$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#4,#5)));
            """
        );

        Assert.Empty(Migrated.FaultsOfStructure(migrated.Model));
        Assert.Equal(2, migrated.Single("IfcWall").GetValue("IsDefinedBy").Count);
        string records = string.Concat(migrated.All("IfcProperty").Select(property => property.GetRecordText()));
        Assert.Contains("IFCLENGTHMEASURE(0.)", records);
        Assert.Contains("IFCLABEL('2020-02-03')", records);
    }

    [Fact]
    public void ConstituentsBecomeAListOfMaterials()
    {
        using var migrated = Migrated.From(
            "IFC4",
            "IFC2X3",
            $"""
            {Wall}
            #2=IFCMATERIAL('Oak',$,$);#3=IFCMATERIAL('Glass',$,$);
            #4=IFCMATERIALCONSTITUENT($,$,#2,$,$);#5=IFCMATERIALCONSTITUENT($,$,#3,$,$);
            #6=IFCMATERIALCONSTITUENTSET($,$,(#4,#5));
            #7=IFCRELASSOCIATESMATERIAL('0000000000000000000007',$,$,$,(#1),#6);
            """
        );

        StepEntity list = migrated.Single("IfcRelAssociatesMaterial").GetValue("RelatingMaterial").AsEntity();
        IEnumerable<StepEntity> materials = list.GetValue("Materials").AsList().Select(member => member.AsEntity());
        Assert.Equal(["Oak", "Glass"], materials.Select(material => material.GetValue("Name").AsString()));
    }

    [Fact]
    public void MaterialAttributesOfIfc2x3BecomeProperties()
    {
        using var migrated = Migrated.From(
            "IFC2X3",
            "IFC4",
            "#1=IFCMATERIAL('Oak');#2=IFCGENERALMATERIALPROPERTIES(#1,$,$,700.);"
        );

        Assert.Contains("'MassDensity',$,IFCMASSDENSITYMEASURE(700.)", migrated.Single("IfcProperty").GetRecordText());
    }

    [Theory]
    [InlineData("2020-02-03T04:05:06-03:30")]
    [InlineData("2020-02-03T04:05:06")]
    public void ADateSurvivesTheWayToIfc2x3AndBack(string date)
    {
        using var down = Migrated.From(
            "IFC4",
            "IFC2X3",
            $"#1=IFCWORKPLAN('0000000000000000000001',$,'P',$,$,'1','{date}',$,$,$,$,'{date}',$,$);"
        );
        using var up = new Migrated(down.Model, "IFC4");

        Assert.Empty(Migrated.FaultsOfStructure(down.Model));
        Assert.Equal(date, up.Single("IfcWorkPlan").GetValue("StartTime").AsString());
    }

    [Fact]
    public void ALabelThatIsTooLongBecomesAText()
    {
        string text = new('x', 300);
        using var migrated = Migrated.From("IFC2X3", "IFC4", $"#1=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('{text}'),$);");

        Assert.Contains($"IFCTEXT('{text}')", migrated.Single("IfcProperty").GetRecordText());
    }

    [Theory]
    [InlineData("#2=IFCWALL('0000000000000000000002',$,'Dangling',$,$,#99,$,$,$);")]
    [InlineData("#2=IFCWALL('0000000000000000000002',$,'Long',$,$,$,$,$,$,1);")]
    [InlineData("#2=IFCWALL('0000000000000000000002',$,(1,2),$,$,#1,$,$,$);")]
    [InlineData("#2=IFCWALL('0000000000000000000002',$,'Torn' 1 2);")]
    [InlineData("#2=IFCNONSENSE(#1);")]
    [InlineData("#2=IFCCOMPLEXPROPERTY('Itself',$,'U',(#2));")]
    public void ABrokenRecordIsListedAndCostsOnlyItself(string broken)
    {
        using var migrated = Migrated.From("IFC4", "IFC4X3_ADD2", $"{Wall}\n{broken}");

        Assert.Contains(migrated.All("IfcWall"), wall => wall.GetValue("Name") == (StepValue)"North");
        Assert.Contains(migrated.Changes, change => change is { Kind: MigrationChangeKind.Lost, InstanceId: 2 });
        Assert.DoesNotContain(migrated.Changes, change => change.InstanceId == 1);
    }

    [Theory]
    [InlineData("IFC4", "IFC2X3", "#1=IFCMONETARYUNIT('EUR');", "IFCMONETARYUNIT(.EUR.)")]
    [InlineData("IFC2X3", "IFC4", "#1=IFCMONETARYUNIT(.EUR.);", "IFCMONETARYUNIT('EUR')")]
    [InlineData("IFC4", "IFC4X3_ADD2", "#1=IFCQUANTITYCOUNT('N',$,$,2.,$);", "IFCQUANTITYCOUNT('N',$,$,2,$)")]
    [InlineData("IFC4", "IFC4X3_ADD2", "#1=IFCQUANTITYCOUNT('N',$,$,2.5,$);", "IFCQUANTITYNUMBER('N',$,$,2.5,$)")]
    [InlineData("IFC4", "IFC2X3", "#1=IFCPROPERTYLISTVALUE('L',$,$,$);", "IFCPROPERTYSINGLEVALUE('L',$,$,$)")]
    [InlineData("IFC4", "IFC2X3", "#1=IFCSURFACESTYLESHADING(#2,0.5);#2=IFCCOLOURRGB($,0.,0.,1.);", ",0.5,$,")]
    [InlineData(
        "IFC2X3",
        "IFC4",
        "#1=IFCDOORSTYLE('0000000000000000000001',$,'D',$,$,$,$,$,.REVOLVING.,.WOOD.,.F.,.F.);",
        "IFCDOORTYPE("
    )]
    [InlineData(
        "IFC2X3",
        "IFC4",
        "#1=IFCREPRESENTATION($,'Body',$,(#2));#2=IFCCARTESIANPOINT((0.,0.));",
        "IFCSHAPEREP"
    )]
    public void AValueTakesTheFormOfTheTarget(string from, string to, string records, string expected)
    {
        using var migrated = Migrated.From(from, to, records);

        Assert.Contains(
            expected,
            string.Concat(migrated.Model.All<StepEntity>().Select(record => record.GetRecordText()))
        );
    }

    [Fact]
    public void AListThatBecomesUniqueLosesItsRepeats()
    {
        using var migrated = Migrated.From(
            "IFC4",
            "IFC2X3",
            $"{Wall}#2=IFCRELNESTS('0000000000000000000002',$,$,$,#1,(#1,#1));"
        );

        Assert.Equal(1, migrated.Single("IfcRelNests").GetValue("RelatedObjects").Count);
        Assert.Contains(migrated.Changes, change => change is { Kind: MigrationChangeKind.Lost, InstanceId: 2 });
    }

    [Fact]
    public void TheCoreIsNoRelease()
    {
        using var model = StepModel.Create(CoreSchema.Instance);

        var refusal = Assert.Throws<ArgumentException>(() => model.MigrateTo(CoreSchema.Instance));

        Assert.Contains("whole schema", refusal.Message);
    }
}
