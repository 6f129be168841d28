using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Lists what differs between two states of a product or type object.</summary>
internal sealed class ObjectComparer
{
    /// <summary>The attributes that count as another kind of difference.</summary>
    private static readonly string[] ComparedApart =
    [
        "ObjectPlacement",
        "Representation",
        "RepresentationMaps",
        "HasPropertySets",
    ];

    private readonly ComparedModel _old;
    private readonly ComparedModel _new;
    private readonly RecordComparer _records;
    private readonly PropertyComparer _properties;

    public ObjectComparer(StepModel oldModel, StepModel newModel)
    {
        _old = new ComparedModel(oldModel);
        _new = new ComparedModel(newModel);
        _records = new RecordComparer(_old, _new, withAttachments: false);
        _properties = new PropertyComparer(_records);
    }

    public List<Difference> Compare(StepEntity before, StepEntity after)
    {
        List<Difference> found = [];
        if (before.EntityName != after.EntityName)
        {
            found.Add(new Difference(DifferenceKind.Entity, null, before.EntityName, after.EntityName));
        }

        found.AddRange(CompareAttributes(before, after));
        found.AddRange(_properties.Compare(before, after));
        found.AddRange(CompareLinks(before, after));

        StepEntity? oldPlacement = PlacementOf(before);
        StepEntity? newPlacement = PlacementOf(after);
        if (!_records.AreAtSamePlace(oldPlacement, newPlacement))
        {
            string? from = TextOf(_old.Locate(oldPlacement));
            found.Add(new Difference(DifferenceKind.Placement, null, from, TextOf(_new.Locate(newPlacement))));
        }

        if (!HaveEqualGeometry(before, after) || !HaveEqualOpenings(before, after))
        {
            found.Add(new Difference(DifferenceKind.Shape, null, null, null));
        }

        return found;
    }

    private static StepEntity? PlacementOf(StepEntity product) => product.FirstLinked("ObjectPlacement");

    private static StepEntity? MaterialOf(StepEntity owner) =>
        owner
            .Linked("HasAssociations")
            .SelectMany(association => association.Linked("RelatingMaterial"))
            .FirstOrDefault();

    private static string? NameOf(StepEntity? found) => found?.TextOf("Name") ?? found?.TextOf("GlobalId");

    private static string? ListOrNull(IEnumerable<string?> texts)
    {
        string joined = string.Join(", ", texts);
        return joined.Length == 0 ? null : joined;
    }

    private static string? MaterialNamesOf(StepEntity owner) =>
        ListOrNull(
            owner.GetMaterials().Select(part => FormattableString.Invariant($"{part.Name} {part.Thickness:G9}").Trim())
        );

    private static string? ClassificationsOf(StepEntity owner)
    {
        IEnumerable<ClassificationItem> own = owner.GetClassifications().Where(item => !item.IsFromType);
        return ListOrNull(
            own.Select(item => $"{item.System} {item.Code ?? item.Name}".Trim()).Order(StringComparer.Ordinal)
        );
    }

    /// <summary>An id would mean nothing to the reader, so a record is shown by its entity.</summary>
    private static string? TextOf(StepValue value) =>
        value.Kind switch
        {
            StepValueKind.Unset => null,
            StepValueKind.String or StepValueKind.Enumeration => value.AsString(),
            StepValueKind.Real => RealText.Of(value.AsReal()),
            StepValueKind.Entity => value.AsEntity().EntityName,
            StepValueKind.Aggregate => $"({string.Join(", ", value.AsList().Select(TextOf))})",
            _ => value.ToString(),
        };

    private static string? TextOf(AnchoredFrame place)
    {
        if (place.Anchor is not null)
        {
            return null;
        }

        Frame frame = place.Frame;
        return $"at {TextOf(frame.Origin)}, x {TextOf(frame.X)}, z {TextOf(frame.Z)}";
    }

    private static string TextOf(Triple triple)
    {
        // Adding zero turns a negative zero into a positive one.
        const int Decimals = 6;
        double Shown(double number) => Math.Round(number, Decimals) + 0.0;
        return FormattableString.Invariant($"({Shown(triple.X)}, {Shown(triple.Y)}, {Shown(triple.Z)})");
    }

    /// <summary>The features that change an element's shape, by GlobalId.</summary>
    private static StepEntity[] OpeningsOf(StepEntity element) =>
        [
            .. Belongings
                .FeaturesOf(element)
                .Where(feature => feature.IsA(nameof(IfcFeatureElement)))
                .OrderBy(feature => feature.TextOf("GlobalId"), StringComparer.Ordinal),
        ];

    private IEnumerable<Difference> CompareAttributes(StepEntity before, StepEntity after)
    {
        Dictionary<string, StepValue> old = _old.AttributesOf(before);
        Dictionary<string, StepValue> current = _new.AttributesOf(after);
        foreach (string name in old.Keys.Union(current.Keys).Except(ComparedApart))
        {
            StepValue first = old.GetValueOrDefault(name);
            StepValue second = current.GetValueOrDefault(name);
            if (!_records.AreEqual(name, first, second))
            {
                yield return new Difference(DifferenceKind.Attribute, name, TextOf(first), TextOf(second));
            }
        }
    }

    private IEnumerable<Difference> CompareLinks(StepEntity before, StepEntity after)
    {
        StepEntity? oldStorey = before.GetStorey<StepEntity>();
        StepEntity? newStorey = after.GetStorey<StepEntity>();
        if (!_records.AreEqual(oldStorey, newStorey))
        {
            yield return new Difference(DifferenceKind.Storey, null, NameOf(oldStorey), NameOf(newStorey));
        }

        StepEntity? oldType = before.GetTypeObject<StepEntity>();
        StepEntity? newType = after.GetTypeObject<StepEntity>();
        if (!_records.AreEqual(oldType, newType))
        {
            yield return new Difference(DifferenceKind.Type, null, NameOf(oldType), NameOf(newType));
        }

        if (!_records.AreEqual(MaterialOf(before), MaterialOf(after)))
        {
            yield return new Difference(DifferenceKind.Material, null, MaterialNamesOf(before), MaterialNamesOf(after));
        }

        string? oldClasses = ClassificationsOf(before);
        string? newClasses = ClassificationsOf(after);
        if (oldClasses != newClasses)
        {
            yield return new Difference(DifferenceKind.Classification, null, oldClasses, newClasses);
        }
    }

    private bool HaveEqualGeometry(StepEntity before, StepEntity after)
    {
        const string Maps = "RepresentationMaps";
        const string Shapes = "Representations";
        StepValue oldShapes = before.FirstLinked("Representation")?.ValueOf(Shapes) ?? default;
        StepValue newShapes = after.FirstLinked("Representation")?.ValueOf(Shapes) ?? default;
        return _records.AreEqual(Shapes, oldShapes, newShapes)
            && _records.AreEqual(Maps, before.ValueOf(Maps), after.ValueOf(Maps));
    }

    private bool HaveEqualOpenings(StepEntity before, StepEntity after)
    {
        StepEntity[] old = OpeningsOf(before);
        StepEntity[] current = OpeningsOf(after);
        if (old.Length != current.Length)
        {
            return false;
        }

        Frame oldHost = _old.Locate(PlacementOf(before)).Frame;
        Frame newHost = _new.Locate(PlacementOf(after)).Frame;
        foreach ((StepEntity first, StepEntity second) in old.Zip(current))
        {
            Frame oldPlace = _old.Locate(PlacementOf(first)).Frame.SeenFrom(oldHost);
            Frame newPlace = _new.Locate(PlacementOf(second)).Frame.SeenFrom(newHost);
            if (!Rounding.AreClose(oldPlace, newPlace) || !HaveEqualGeometry(first, second))
            {
                return false;
            }
        }

        return true;
    }
}
