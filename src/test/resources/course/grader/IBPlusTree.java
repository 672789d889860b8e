package indexing;

import common.RecordPointer;
import java.util.ArrayList;

public interface IBPlusTree<K> {
    boolean insertRecordPointer(RecordPointer rp, K searchKey);

    boolean removeRecordPointer(RecordPointer rp, K searchKey);

    ArrayList<RecordPointer> search(K searchKey);

    ArrayList<RecordPointer> searchRange(K searchKey, boolean lessThan, boolean equalTo);
}
