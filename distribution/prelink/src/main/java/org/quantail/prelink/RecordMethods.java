package org.quantail.prelink;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} and {@code hashCode} that a record leaves to Java, with the same results. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getObjectType("java/util/Objects");

    private RecordMethods() {}

    static void expand(ClassNode type) {
        type.methods.replaceAll(method -> expand(Type.getObjectType(type.name), method));
    }

    private static MethodNode expand(Type owner, MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode site
                    && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                    && !site.name.equals("toString")) {
                // The record's class and the names of its components come before their fields.
                List<Handle> fields = Arrays.stream(site.bsmArgs)
                        .skip(2)
                        .map(Handle.class::cast)
                        .toList();
                MethodNode written = new MethodNode(method.access, method.name, method.desc, null, null);
                GeneratorAdapter code = new GeneratorAdapter(written, method.access, method.name, method.desc);
                if (site.name.equals("equals")) {
                    writeEquals(code, owner, fields);
                } else {
                    writeHashCode(code, owner, fields);
                }
                return written;
            }
        }
        return method;
    }

    private static void writeHashCode(GeneratorAdapter code, Type owner, List<Handle> fields) {
        code.push(0);
        for (Handle field : fields) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            loadBoxed(code, owner, field);
            code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private static void writeEquals(GeneratorAdapter code, Type owner, List<Handle> fields) {
        Label differs = new Label();
        code.loadArg(0);
        code.instanceOf(owner);
        code.ifZCmp(GeneratorAdapter.EQ, differs);
        for (Handle field : fields) {
            code.loadThis();
            loadBoxed(code, owner, field);
            code.loadArg(0);
            code.checkCast(owner);
            loadBoxed(code, owner, field);
            code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
            code.ifZCmp(GeneratorAdapter.EQ, differs);
        }
        code.push(true);
        code.returnValue();
        code.mark(differs);
        code.visitFrame(Opcodes.F_NEW, 2, new Object[] {owner.getInternalName(), "java/lang/Object"}, 0, new Object[0]);
        code.push(false);
        code.returnValue();
    }

    /** A record treats a primitive as its wrapper does: NaN equals NaN, and the two zeros differ. */
    private static void loadBoxed(GeneratorAdapter code, Type owner, Handle field) {
        Type type = Type.getType(field.getDesc());
        code.getField(owner, field.getName(), type);
        code.valueOf(type);
    }
}
