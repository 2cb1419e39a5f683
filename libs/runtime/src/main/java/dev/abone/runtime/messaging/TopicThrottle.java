package dev.abone.runtime.messaging;

import dev.abone.contracts.event.Topic;

/** A {@code @Singleton} bean that implements this may leave one topic unread for a while. It is called on the consumer's thread. */
public interface TopicThrottle {
    Topic topic();

    /** Told after each poll how many of the topic's records were handled. Gives whether the next poll leaves the topic out. */
    boolean holdsAfter(int handled);
}
