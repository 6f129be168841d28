using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>
/// The values of an instance that is not read from the tape: one that is new, edited, or constructed by a rule. While
/// it is in no model it is called a draft.
/// </summary>
internal sealed class OwnedRecord(EntityType type, StepValue[] values)
{
    /// <summary>A draft of a partial schema takes the model's own entity when it is added.</summary>
    public EntityType Type { get; set; } = type;

    public StepValue[] Values { get; set; } = values;

    /// <summary>Null for a draft.</summary>
    public RecordStore? Store { get; set; }

    public int Row { get; set; }

    /// <summary>Once a draft is added, the view whose schema it was made in. Its objects belong to that view.</summary>
    public ModelView? HomeView { get; set; }

    /// <summary>Whether each aggregate among the values is an <see cref="EditableList"/> of this record.</summary>
    public bool HasOwnLists { get; set; }

    /// <summary>
    /// The editable copy of each aggregate, by the original's content and bits, for the typed lists that were handed
    /// out before the first edit.
    /// </summary>
    public Dictionary<(object? Content, ulong Bits), EditableList>? ListCopies { get; set; }

    /// <summary>The object that stands for a draft.</summary>
    public StepEntity? KnownEntity { get; set; }

    public StepEntity Entity => KnownEntity ??= InstanceCache.Create(Type, new RecordHandle(this, 0));

    public static OwnedRecord Blank(EntityType type) => new(type, type.Layout.BlankValues());
}
