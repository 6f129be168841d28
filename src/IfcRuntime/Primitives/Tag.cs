namespace IfcCodegen.Primitives;

/// <summary>Says how to read the low 48 bits of a <see cref="Slot"/>.</summary>
internal enum Tag
{
    // Up to TapeList, a slot of the tape and a StepValue have the same bits.
    Unset,
    Derived,
    Integer,
    Row,
    SourceString,
    TapeList,

    // On the tape these hold a symbol, an address or a source offset. In a StepValue the content is an object.
    Logical,
    LongInteger,
    Item,
    Binary,
    Invalid,

    // Only on the tape.
    Typed,

    // Only in a StepValue.
    String,
    Record,
    List,
    EditableList,

    Real = 16,
}
