using IfcCodegen.Geometry;

namespace IfcCodegen.Migration.Tests;

public class CorpusTests
{
    [Fact]
    public void EveryModelKeepsItsObjectsPropertiesAndShapesAndGainsNoFaultOfStructure()
    {
        Assert.All(Releases.CorpusFiles(), MigrateToOtherReleases);
    }

    private static void MigrateToOtherReleases(string path)
    {
        using var source = StepModel.Open(path, Releases.All());
        int faultsBefore = Migrated.FaultsOfStructure(source).Count;
        Dictionary<string, Shape> shapes = Migrated.ShapesOf(source);
        foreach (StepSchema release in Releases.All().Where(release => release != source.Schema))
        {
            using var migrated = new Migrated(source, release.Name);
            List<Finding> faults = Migrated.FaultsOfStructure(migrated.Model);
            Assert.True(faults.Count <= faultsBefore, $"{release}: {faults.LastOrDefault()}");
            migrated.AssertSameShapes(shapes);
            Assert.Empty(OwnProperties(source).Except(OwnProperties(migrated.Model)));
            Assert.Empty(GlobalIds(source, "IfcObjectDefinition").Except(GlobalIds(migrated.Model, "IfcRoot")));

            IEnumerable<string?> listed = migrated
                .Changes.Where(change => change.Kind == MigrationChangeKind.Lost)
                .Select(change => change.GlobalId);
            Assert.Empty(GlobalIds(source, "IfcRoot").Except(GlobalIds(migrated.Model, "IfcRoot")).Except(listed));
        }
    }

    /// <summary>The single values that objects have themselves, each as its owner, its set and its name.</summary>
    private static IEnumerable<string> OwnProperties(StepModel model) =>
        from property in model.All(model.Schema.FindType("IfcPropertySingleValue")!)
        from set in property.GetReferrers()
        where set.EntityName == "IfcPropertySet"
        from relationship in set.GetReferrers()
        where relationship.EntityName == "IfcRelDefinesByProperties"
        from owner in relationship.GetValue("RelatedObjects").AsList()
        where owner.Kind == StepValueKind.Entity
        select $"{owner.AsEntity().RecordValues[0]} {set.GetValue("Name")} {property.GetValue("Name")}";

    private static IEnumerable<string> GlobalIds(StepModel model, string entity) =>
        model.All(model.Schema.FindType(entity)!).Select(record => record.GetValue("GlobalId").AsString());
}
