using System.Diagnostics;
using System.Text.Json.Serialization;
using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>One thing that is wrong with a file, or that could not be checked.</summary>
/// <remarks>
/// System.Text.Json writes it without <see cref="Instance"/>, and with its severity and its kind by their names.
/// </remarks>
[DebuggerDisplay("{ToString(),nq}")]
public sealed class Finding
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private ModelView? _view;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private ReadOnlyMemory<char> _message;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private FindingOwner? _owner;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private PackedOwner _packedOwner;

    internal Finding(Severity severity, FindingKind kind, string rule, string message)
    {
        Severity = severity;
        Kind = kind;
        Rule = rule;
        _message = message.AsMemory();
    }

    /// <summary>How much it weighs.</summary>
    [JsonConverter(typeof(JsonStringEnumConverter<Severity>))]
    public Severity Severity { get; internal set; }

    /// <summary>The kind of check.</summary>
    [JsonConverter(typeof(JsonStringEnumConverter<FindingKind>))]
    public FindingKind Kind { get; }

    /// <summary>
    /// What was broken: a rule as <c>Declaration.Label</c>, an attribute as <c>Entity.Attribute</c>, an entity by its
    /// name, or a check of the format such as <c>Syntax.Escape</c>.
    /// </summary>
    public string Rule { get; }

    /// <summary>The instance, the cause and the offending values.</summary>
    public string Message => _message.ToString();

    /// <summary>The rule in EXPRESS, or what a custom rule requires.</summary>
    public string? RuleText { get; internal set; }

    /// <summary>
    /// What the finding means and what to do about it, in plain words. Null for a <see cref="CustomRule"/> that gives
    /// none, and for the warnings of saving.
    /// </summary>
    public string? Explanation { get; internal set; }

    /// <summary>The instance that it is about, if it is about one, in the schema that the file was read with.</summary>
    [JsonIgnore]
    public StepEntity? Instance => Row is { } row ? _view!.Instances.At(row) : null;

    /// <summary>The id of <see cref="Instance"/>.</summary>
    public long? InstanceId { get; internal set; }

    /// <summary>
    /// Where the record of <see cref="Instance"/> starts on its <see cref="StepEntity.SourceLine"/>, in bytes from 1.
    /// Null without an instance, and for a new one.
    /// </summary>
    public long? InstanceColumn => Row is { } row ? _view!.Store.ColumnOf(row) : null;

    /// <summary>
    /// The line in the file as it was opened. Null for a new instance, and for a rule on the whole model.
    /// </summary>
    public long? Line { get; internal set; }

    /// <summary>The nearest instance with a GlobalId that leads to this one, or this one itself.</summary>
    public FindingOwner? Owner
    {
        get =>
            _packedOwner.Exists ? _packedOwner.Unpack(InstanceId!.Value, _view!.Store.TypeOf(Row!.Value).Name) : _owner;
        internal set => _owner = value;
    }

    /// <summary>Cheaper than reading <see cref="Owner"/>, which may make an object.</summary>
    internal bool HasOwner => _packedOwner.Exists || _owner is not null;

    /// <summary>The row of <see cref="Instance"/>.</summary>
    internal int? Row { get; private set; }

    /// <summary>The position in the record of the value that it is about, if it is about one.</summary>
    internal int? Position { get; set; }

    /// <summary>Whether it stands also where the file is of another release than the schema that found it.</summary>
    internal bool HoldsInAnyRelease { get; set; }

    /// <summary>As in <c>Error IfcWall.WR1, line 12: ...</c>.</summary>
    public override string ToString()
    {
        string place = Line is null ? "" : FormattableString.Invariant($", line {Line}");
        return $"{Severity} {Rule}{place}: {Message}";
    }

    internal void PackMessage(TextArena arena) => _message = arena.Keep(_message.Span);

    /// <summary>Makes <see cref="Instance"/> its own owner.</summary>
    internal void SetOwnOwner(PackedOwner owner) => _packedOwner = owner;

    internal static Finding About(
        in Instance instance,
        Severity severity,
        FindingKind kind,
        string rule,
        string message,
        string? ruleText = null,
        string? explanation = null
    )
    {
        RecordStore store = instance.View!.Store;
        return new Finding(severity, kind, rule, message)
        {
            _view = store.NativeView,
            Row = instance.Row,
            InstanceId = store.Index.Ids[instance.Row],
            Line = store.LineOf(instance.Row),
            RuleText = ruleText,
            Explanation = explanation,
        };
    }
}
