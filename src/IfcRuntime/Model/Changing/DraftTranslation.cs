using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>
/// Turns a new instance of a partial schema into a record of a model's own schema, by the matching of names that views
/// use. It is worked out first and applied later, so that a refusal changes nothing.
/// </summary>
internal sealed class DraftTranslation
{
    private readonly OwnedRecord _draft;
    private readonly EntityType _type;
    private readonly StepValue[] _values;

    /// <summary>For each position of the new record, the value that the draft has for it.</summary>
    private readonly StepValue[] _originals;

    /// <exception cref="ArgumentException">
    /// The model's schema cannot hold the instance, or one of its values.
    /// </exception>
    public DraftTranslation(OwnedRecord draft, RecordStore store)
    {
        _draft = draft;
        _type = EntityFor(draft.Type, store.Schema);
        RecordLayout native = RecordLayout.ForRelease(_type, store.Release);
        RecordLayout viewed = store.Views.For(draft.Type.Schema).Layouts.ViewOf(native);
        _values = native.BlankValues();
        _originals = new StepValue[_values.Length];

        var instance = Instance.Of(draft);
        for (int draftPosition = 0; draftPosition < draft.Values.Length; draftPosition++)
        {
            StepValue value = draft.Values[draftPosition];
            if (!value.Exists)
            {
                continue;
            }

            EntityAttribute attribute = instance.Layout.Stored[draftPosition]!;
            int position = viewed.PositionOf(attribute.Id);
            if (position < 0)
            {
                throw new ArgumentException(
                    $"A new {draft.Type} has a {attribute.Name}, which it cannot have in {store.Schema}."
                );
            }

            var conformer = new ValueConformer(instance, attribute.Name, store.Schema);
            _values[position] = conformer.Conform(value, native.StoredTypes[position]);
            _originals[position] = value;
        }
    }

    /// <summary>The entity of a schema that stands for one of a partial schema.</summary>
    /// <exception cref="ArgumentException">There is none that can have instances.</exception>
    public static EntityType EntityFor(EntityType partial, StepSchema schema)
    {
        if (schema.FindType(partial.Name) is not EntityType entity)
        {
            throw new ArgumentException($"A new {partial} cannot be added, because {schema} has no such entity.");
        }

        if (entity.IsAbstract)
        {
            throw new ArgumentException($"A new {partial} cannot be added, because it is abstract in {schema}.");
        }

        return entity;
    }

    public void Apply()
    {
        for (int position = 0; position < _values.Length; position++)
        {
            _values[position] = IntoOriginalLists(_values[position], _originals[position], position);
        }

        _draft.Type = _type;
        _draft.Values = _values;
    }

    /// <summary>The caller may hold the draft's lists, so those stay, with the translated types and elements.</summary>
    private static StepValue IntoOriginalLists(in StepValue translated, in StepValue original, int position)
    {
        if (!translated.IsAggregate)
        {
            return translated;
        }

        EditableList list = original.Editable;
        list.Type = translated.Type;
        list.Position = position;
        for (int i = 0; i < list.Count; i++)
        {
            list[i] = IntoOriginalLists(translated.ElementAt(i), list[i], position);
        }

        return StepValue.EditableAggregate(list);
    }
}
